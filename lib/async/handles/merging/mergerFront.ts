import { restartLanes, returnToLanes, type Lane, type LaneEntry } from "../../../ordering/lanes.js";
import { isEnd } from "../../../core/cursor.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { open } from "../../core/pipeline.js";
import { polled, type Task } from "../../core/task.js";
import type { AsyncComparator } from "../../core/types.js";
import { AsyncHeadHeap } from "./asyncHeadHeap.js";
import { SortedMerge } from "./sortedMerge.js";
import { Lookahead } from "../lookahead.js";

type Origin<T> = Lane<T, T, Lookahead<T>>;

export type Entry<T> = LaneEntry<T, Lookahead<T>>;

/** A merge that can take items back, change its order and give up its sources. */
export class OpenMerge<T> extends SortedMerge<T, T, Lookahead<T>> {
  /** Lanes with a lower `order` were given up by `breakUp`. */
  private firstOwned = 0;

  /** The lane that yielded the last item. */
  origin(): Origin<T> | undefined {
    return this.heap.heads[0];
  }

  /** Puts delivered items back into their sources, as if never pulled. Returns the entries that have no source here. */
  takeBack(entries: readonly Entry<T>[]): Entry<T>[] {
    this.sizes.reset();
    return returnToLanes(entries, this.firstOwned, this.origin(), (revived) => this.restart(revived));
  }

  replaceCompare(compare: AsyncComparator<T>): void {
    this.restart();
    this.heap = new AsyncHeadHeap(compare);
  }

  /** Gives up the sources that have an item. Until every peek has finished, this merge still has to close them. */
  *breakUp(): Task<Lookahead<T>[]> {
    const sources = [];
    this.restart();
    for (const { source } of this.waiting.slice())
      if (!isEnd(yield* polled(() => source.peek(0)))) sources.push(source);
    this.waiting.drop(this.waiting.size);
    this.firstOwned = this.added;
    return sources;
  }

  protected adopt(cursor: AsyncCursor<T>): Lookahead<T> {
    return new Lookahead(cursor);
  }

  private restart(revived?: readonly Origin<T>[]): void {
    restartLanes(this.heap.heads, this.waiting, revived);
    this.sizes.reset();
  }
}

/** The lookahead of a merger. It records the source of each buffered item, so that a peek can be undone. */
export class MergerFront<T> extends Lookahead<T, Entry<T>> {
  private changes = 0;

  constructor(readonly merge: OpenMerge<T>) {
    super(merge);
  }

  override entryOf(item: T, pulled?: boolean): Entry<T> {
    return { item, origin: pulled ? this.merge.origin() : undefined };
  }

  override itemOf(entry: Entry<T>): T {
    return entry.item;
  }

  /** If the merge has changed since the checkpoint, the items that are put back must be merged again. */
  override checkpoint(): () => void {
    const { changes } = this;
    return () => {
      if (changes !== this.changes) this.rewind();
    };
  }

  /** Prepares the merge for a change, and returns whether it is still open. */
  *beginChange(): Task<boolean> {
    if (this.held.closed) return false;
    yield* this.merge.gatherAll();
    this.changes++;
    this.rewind();
    return true;
  }

  *breakUp(): Task<Lookahead<T>[]> {
    if (!(yield* this.beginChange())) return [];
    const sources = yield* this.merge.breakUp();
    const items = this.held.slice().map((entry) => entry.item);
    this.held.drop(items.length);
    return items.length > 0 ? [new Lookahead(open<T>(items)), ...sources] : sources;
  }

  /** Undoes all peeks. Only items that have no source to return to, such as those a user put back, stay buffered. */
  private rewind(): void {
    const { held } = this;
    const kept = this.merge.takeBack(held.slice());
    held.drop(held.size);
    for (const entry of kept) held.push(entry);
  }
}
