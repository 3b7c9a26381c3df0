import type { Comparator } from "../../ordering/order.js";
import { closeAll } from "../../core/closing.js";
import type { Side } from "../../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { StageCursor } from "../../core/stage.js";
import type { Front, Undo } from "../front.js";
import { Lookahead } from "../lookahead.js";
import { Entries } from "./entries.js";
import type { Entry, OpenMerge } from "./openMerge.js";

/** The cursor behind a merger. It unwraps entries to their items, and undoes any lookahead before the merge changes. */
export class MergerFront<T> extends StageCursor<Entry<T>, T> implements Front<T> {
  protected source: Entries<T>;
  private changes = 0;

  constructor(private readonly merge: OpenMerge<T>) {
    super();
    this.source = new Entries(merge);
  }

  get position(): number {
    return this.source.position;
  }

  add(sources: readonly Cursor<T>[]): void {
    if (this.beginChange()) for (const source of sources) this.merge.add(new Lookahead(source));
    else closeAll(sources);
  }

  replaceCompare(compare: Comparator<T>): void {
    if (this.beginChange()) this.merge.replaceCompare(compare);
  }

  breakUp(): Lookahead<T>[] {
    if (!this.beginChange()) return [];
    const sources = this.merge.breakUp();
    const held = this.source.surrender();
    return held.length > 0 ? [new Lookahead(new ArrayCursor(held)), ...sources] : sources;
  }

  attempt<R>(f: () => R): R | undefined {
    const { changes } = this;
    try {
      return this.source.attempt(f);
    } finally {
      // The items that a failed attempt restored were merged before the change, so they must be merged again.
      if (changes !== this.changes) this.source.rewind();
    }
  }

  pull(back?: boolean): T | End {
    return itemOf(this.source.pull(back));
  }

  peek(n: number): T | End {
    return itemOf(this.source.peek(n));
  }

  peekBack(): T | End {
    return itemOf(this.source.peekBack());
  }

  addBackEnd(name: string): void {
    this.source.addBackEnd(name);
  }

  putBack(item: T): void {
    this.source.putBack({ item });
  }

  replace(item: T): void {
    this.source.replace({ item });
  }

  takeOnTrial(): Undo<T> {
    const { changes, source } = this;
    const undo = source.takeOnTrial();
    return (other) => {
      undo(isEnd(other) ? END : { item: other });
      if (changes !== this.changes) source.rewind();
    };
  }

  override advance(n: number, back?: boolean): number {
    return this.source.advance(n, back);
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  /** Undoes any lookahead before a change to the merge, and returns whether the merge is still open. */
  private beginChange(): boolean {
    this.changes++;
    this.source.rewind();
    return !this.source.isClosed();
  }
}

function itemOf<T>(entry: Entry<T> | End): T | End {
  return isEnd(entry) ? END : entry.item;
}
