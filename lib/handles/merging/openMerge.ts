import { HeadHeap } from "../../core/buffers/headHeap.js";
import { isEnd } from "../../core/cursor.js";
import type { Comparator } from "../../core/values/order.js";
import { inOrder, Merge, type Lane } from "../../stages/merging/merge.js";
import type { Lookahead } from "../lookahead.js";

type Origin<T> = Lane<T, T, Lookahead<T>>;

/** An item and the lane that it came from. One that a user put back has none. */
export interface Entry<T> {
  readonly item: T;
  readonly origin?: Origin<T> | undefined;
}

/** A merge that can take items back, change its order and give up its sources. */
export class OpenMerge<T> extends Merge<T, T, Lookahead<T>> {
  /** Lanes of a lower order were given up. */
  private firstOwned = 0;

  /** The lane that gave the last item. */
  origin(): Origin<T> | undefined {
    return this.heap.heads[0];
  }

  /** Returns delivered items to their sources, as if never pulled, and gives back those that have no source here. */
  takeBack(entries: readonly Entry<T>[]): Entry<T>[] {
    const isOwned = ({ origin }: Entry<T>): boolean => !!origin && origin.order >= this.firstOwned;
    const owned = entries.filter(isOwned).reverse();
    const origins = owned.map((entry) => entry.origin as Origin<T>);
    // The top lane is pulled again anyway, so a single peek leaves the heap as it is.
    if (origins.some((origin) => origin !== this.origin())) this.restart(origins);
    for (const { item, origin } of owned) origin?.source.putBack(item);
    return entries.filter((entry) => !isOwned(entry));
  }

  replaceCompare(compare: Comparator<T>): void {
    this.restart();
    this.heap = new HeadHeap(compare);
  }

  /** Gives up the sources that have an item. Until all have answered, they are still this merge's to close. */
  breakUp(): Lookahead<T>[] {
    const { waiting } = this;
    this.restart();
    const sources = waiting
      .slice()
      .map((lane) => lane.source)
      .filter((source) => !isEnd(source.peek(0)));
    waiting.drop(waiting.size);
    this.firstOwned = this.added;
    return sources;
  }

  /** Empties the heap into the sources. Lanes that have ended rejoin if they are among `revived`. */
  private restart(revived: readonly Origin<T>[] = []): void {
    const { heap, waiting } = this;
    const lanes = new Set(this.lanes().concat(revived));
    for (const lane of heap.heads.splice(0).slice(1)) lane.source.putBack(lane.item);
    waiting.drop(waiting.size);
    for (const lane of inOrder([...lanes])) waiting.push(lane);
    this.settled = false;
  }
}
