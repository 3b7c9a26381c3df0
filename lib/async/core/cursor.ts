import { UPPER, type Side } from "../../core/bounds.js";
import { END, isEnd, type End, type Tail as SyncTail } from "../../core/cursor.js";
import { UNCOUNTED } from "../../core/flags.js";
import { SKIPS, type Trait } from "../../core/traits.js";
import { holdErrorsOfItem } from "./heldErrors.js";
import { polled, type Task } from "./task.js";
import type { Awaitable } from "./types.js";
import { isWait, onWake, Slot, type Wait } from "./wait.js";

/** The result of a pull: an item (never a promise), the end, or a `Wait`. */
export type Pulled<T> = T | End | Wait;

/** Receives an item, and returns true if it wants no more. */
export type Sink<T> = (item: T) => boolean | Promise<boolean>;

/**
 * One pass over an async sequence. It has the contract of the sync `Cursor`, without the back end, plus these rules:
 *
 * - After a `Wait`, the owner repeats the pull or resumes the task that yielded it. Only `close` may come in between.
 *   Retrying too early is harmless.
 * - A cursor works only while it is being called, so after `close` no callback runs and no source is opened.
 * - `close` does not wait for a source that has a pull pending.
 */
export abstract class AsyncCursor<T> {
  abstract pull(): Pulled<T>;

  /** Skips up to `n` items and returns how many. */
  *advance(n: number, _uncounted?: boolean): Task<number> {
    let passed = 0;
    while (passed < n) {
      const item = this.pull();
      if (isWait(item)) yield item;
      else if (isEnd(item)) break;
      else passed++;
    }
    return passed;
  }

  /**
   * Passes items to `sink` until it returns true. This is the fast path for a consumer, which never has to stop in
   * mid-pull: each item goes down the pipeline in one chain of calls. Only `close` may follow, once the promise
   * settles.
   */
  async feed(sink: Sink<T>): Promise<void> {
    await feedWhole(this, sink);
  }

  /** The lower or the upper bound on the items left. */
  bound(side: Side): number {
    return side === UPPER ? Infinity : 0;
  }

  /** The async engine queries only `SKIPS`, `EFFECTS` and `LOCKSTEP`. */
  has(trait: Trait): boolean {
    return trait === SKIPS && this.advance !== AsyncCursor.prototype.advance;
  }

  /** Tells the cursor that at most `n` more items will be needed. */
  hintLimit(_n: number): void {}

  /** Closes each source that is still open. */
  close(): Awaitable<unknown> {
    return undefined;
  }

  /** For a cursor that may reach its last items faster than `wanted.find` does. See `tailOf`. */
  tail?(wanted: Tail): Task<AsyncCursor<T> | undefined>;
}

/**
 * Feeds `sink` by pulling. Returns true if `sink` wants no more, and false if the cursor has ended. It returns a
 * promise only if it has to wait.
 */
export function feedWhole<T>(cursor: AsyncCursor<T>, sink: Sink<T>): boolean | Promise<boolean> {
  const outcome = feedAtOnce(cursor, sink);
  return typeof outcome === "boolean" ? outcome : feedLater(cursor, sink, outcome);
}

/** Feeds until the cursor or `sink` makes it wait. */
function feedAtOnce<T>(cursor: AsyncCursor<T>, sink: Sink<T>): boolean | Promise<boolean> | Wait {
  for (;;) {
    const item = cursor.pull();
    if (isWait(item)) return item;
    if (isEnd(item)) return false;
    const enough = sink(item);
    if (enough !== false) return enough;
  }
}

function feedLater<T>(cursor: AsyncCursor<T>, sink: Sink<T>, first: Promise<boolean> | Wait): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const follow = (outcome: boolean | Promise<boolean> | Wait): void => {
      if (isWait(outcome)) onWake(goOn);
      else if (typeof outcome === "boolean") resolve(outcome);
      else outcome.then(goOn, reject);
    };
    const goOn = (enough?: boolean): void => {
      try {
        follow(enough || feedAtOnce(cursor, sink));
      } catch (error) {
        reject(error);
      }
    };
    follow(first);
  });
}

/** A request from `last` or `takeLast` for the last items, as in the sync engine. */
export interface Tail {
  readonly name: string;
  readonly count: number;
  /** The same request for a sync cursor. Set only if promises among the items before the tail need not be awaited. */
  readonly ofSync?: SyncTail;
  find<T>(cursor: AsyncCursor<T>): Task<AsyncCursor<T>>;
  catchUp?<T>(stage: AsyncCursor<T>): Task<AsyncCursor<T>>;
}

/** Returns a cursor over the last items. It replaces `cursor`, and closing it closes whatever of `cursor` is open. */
export function* tailOf<T>(cursor: AsyncCursor<T>, wanted: Tail): Task<AsyncCursor<T>> {
  return (cursor.tail && (yield* cursor.tail(wanted))) ?? (yield* wanted.find(cursor));
}

/** An empty cursor that reports the end once `closing` has settled. If `closing` rejects, the next pull throws. */
export class Ending extends AsyncCursor<never> {
  private readonly slot = new Slot<unknown>();

  constructor(closing?: Awaitable<unknown>) {
    super();
    this.slot.put(closing);
  }

  pull(): Pulled<never> {
    const closed = this.slot.isBusy() && this.slot.take();
    return isWait(closed) ? closed : END;
  }

  override bound(): number {
    return 0;
  }
}

/** Replaces a cursor that is done. */
export const EMPTY: AsyncCursor<never> = /* @__PURE__ */ new Ending();

/** Takes the next item. */
export function pulled<T>(cursor: AsyncCursor<T>): Task<T | End> {
  return polled(() => cursor.pull());
}

/** Takes the item after the next `n`, where `n` may be zero. */
export function* nthOf<T>(cursor: AsyncCursor<T>, n: number): Task<T | End> {
  return n > 0 && (yield* cursor.advance(n, UNCOUNTED)) < n ? END : yield* pulled(cursor);
}

/** Like `nthOf`, for a reader that needs nothing after that item. */
export function onlyNthOf<T>(cursor: AsyncCursor<T>, n: number): Task<T | End> {
  cursor.hintLimit(n + 1);
  return nthOf(cursor, n);
}

/**
 * Pushes the next `count` items onto `target`, and returns false if the cursor ends first. After a `Wait`, call it
 * again with the count that is still missing.
 */
export function pullInto<T>(cursor: AsyncCursor<T>, target: { push(item: T): unknown }, count: number): boolean | Wait {
  for (let left = count; left > 0; left--) {
    const item = cursor.pull();
    if (isWait(item)) return item;
    if (isEnd(item)) return false;
    holdErrorsOfItem(item);
    target.push(item);
  }
  return true;
}

/** Takes up to `count` items. */
export function* pullUpTo<T>(cursor: AsyncCursor<T>, count: number): Task<T[]> {
  const items: T[] = [];
  for (let outcome; isWait((outcome = pullInto(cursor, items, count - items.length)));) yield outcome;
  return items;
}
