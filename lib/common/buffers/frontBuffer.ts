import { END, isEnd, type End } from "../../core/cursor.js";
import { Deque } from "./deque.js";

/** A journal entry: `placed` was put at the front. It replaced `replaced`, unless that is `END`. */
class Edit<T> {
  constructor(
    readonly placed: T,
    readonly replaced: T | End,
  ) {}
}

/**
 * The items that a `peekable` handle holds, with the journal that lets `attempt` undo changes to the front. It never
 * pulls: its owner fills it with `push`. `take`, `putBack` and `replace` can be undone; the deque's own steps cannot.
 */
export class FrontBuffer<T> extends Deque<T> {
  /** How many attempts are under way. While there is one, every item must leave through `take` or `record`. */
  attempts = 0;
  closed = false;
  /** How many items have left the front, minus those put back. The owner adds the items that it skips. */
  position = 0;
  /** For each attempt under way, the `position` at its start. */
  private readonly starts: number[] = [];
  /** Taken items and edits, oldest first. Nested attempts share it, so one that succeeds costs O(1). */
  private readonly journal: (T | Edit<T>)[] = [];

  /** Takes the first item. There must be one. */
  take(): T {
    return this.record(this.shift());
  }

  /** Records an item that left the front, even if it was never buffered, and returns it. */
  record(item: T): T {
    this.position++;
    if (this.attempts > 0) this.journal.push(item);
    return item;
  }

  putBack(item: T): void {
    if (!this.closed) this.position--;
    this.place(item, END);
  }

  /** Replaces the first item, if there is one. */
  replace(item: T): void {
    if (this.size > 0) this.place(item, this.shift());
  }

  /** The journal's position: read it before a `take` that `untake` may reverse. */
  get mark(): number {
    return this.journal.length;
  }

  /** Puts back the item taken at `mark`. If nothing has happened since, it is as if the item had never left. */
  untake(item: T, mark: number): void {
    if (this.mark === mark + 1) {
      this.position--;
      this.unshift(this.journal.pop() as T);
    } else this.putBack(item);
  }

  /** Starts an attempt, and returns the mark to `end` it with. */
  begin(): number {
    this.attempts++;
    this.starts.push(this.position);
    return this.mark;
  }

  /** Ends the innermost attempt. If it `failed`, the front is again as it was at `mark`. */
  end(mark: number, failed: boolean): void {
    const { journal } = this;
    const start = this.starts.pop() as number;
    if (failed) this.position = start;
    while (failed && journal.length > mark) {
      const entry = journal.pop() as T | Edit<T>;
      if (!(entry instanceof Edit)) this.unshift(entry);
      // If a placed item is no longer there, it was taken from the back, which is not undone.
      else if (this.size > 0 && Object.is(this.at(0), entry.placed)) {
        this.shift();
        if (!isEnd(entry.replaced)) this.unshift(entry.replaced);
      }
    }
    if (--this.attempts === 0) journal.length = 0;
  }

  /** Runs `f` as an attempt, which fails if `f` returns nothing or throws. */
  attempt<R>(f: () => R, onFailure?: () => void): R | undefined {
    const mark = this.begin();
    let result: R | undefined;
    try {
      return (result = f() ?? undefined);
    } finally {
      this.end(mark, result === undefined);
      if (result === undefined) onFailure?.();
    }
  }

  /** Drops everything for good: neither `putBack` nor a failed attempt brings an item back. */
  close(): void {
    this.closed = true;
    this.journal.length = 0;
    this.drop(this.size);
  }

  private place(item: T, replaced: T | End): void {
    if (this.closed) return;
    this.unshift(item);
    if (this.attempts > 0) this.journal.push(new Edit(item, replaced));
  }
}
