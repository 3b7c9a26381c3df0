import type { Side } from "../../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { Lookahead } from "../lookahead.js";
import type { Entry, OpenMerge } from "./openMerge.js";

/** The lookahead of a merger. It knows where each held item came from, so that a peek can be taken back. */
export class Entries<T> extends Lookahead<Entry<T>> {
  private readonly labelled: Cursor<Entry<T>>;

  constructor(private readonly merge: OpenMerge<T>) {
    super(new Labelled(merge));
    this.labelled = this.source;
  }

  isClosed(): boolean {
    return this.held.closed;
  }

  /** Undoes all looking ahead, buffering for the back end included. Only what a user put back stays held. */
  rewind(): void {
    const { held } = this;
    if (held.closed) return;
    const kept = this.merge.takeBack(held.slice());
    held.drop(held.size);
    for (const entry of kept) held.push(entry);
    this.source = this.labelled;
    this.reversible = false;
  }

  /** Removes the held items, for good even inside an attempt. */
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
