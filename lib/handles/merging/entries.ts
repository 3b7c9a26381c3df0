import type { Side } from "../../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { Lookahead } from "../lookahead.js";
import type { Entry, OpenMerge } from "./openMerge.js";

/** The lookahead of a merger. It records each buffered item's source, so that a peek can be undone. */
export class Entries<T> extends Lookahead<Entry<T>> {
  private readonly labelled: Cursor<Entry<T>>;

  constructor(private readonly merge: OpenMerge<T>) {
    super(new Labelled(merge));
    this.labelled = this.source;
  }

  isClosed(): boolean {
    return this.held.closed;
  }

  /**
   * Returns all buffered items to their sources, even those buffered for the back end. Items that a user put back stay.
   */
  rewind(): void {
    const { held } = this;
    if (held.closed) return;
    const kept = this.merge.takeBack(held.slice());
    held.drop(held.size);
    for (const entry of kept) held.push(entry);
    this.source = this.labelled;
    this.reversible = false;
  }

  /** Removes and returns the buffered items. A failed attempt does not restore them. */
  surrender(): T[] {
    const { held } = this;
    const items = held.slice().map((entry) => entry.item);
    held.drop(held.size);
    return items;
  }
}

class Labelled<T> extends StageCursor<T, Entry<T>> {
  constructor(protected source: OpenMerge<T>) {
    super();
  }

  pull(): Entry<T> | End {
    const item = this.source.pull();
    return isEnd(item) ? END : { item, origin: this.source.origin() };
  }

  override advance(n: number): number {
    return this.source.advance(n);
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }
}
