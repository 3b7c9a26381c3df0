import { HeadHeap } from "../../ordering/headHeap.js";
import { restartLanes, returnToLanes, type Lane, type LaneEntry } from "../../ordering/lanes.js";
import { isEnd } from "../../core/cursor.js";
import type { Comparator } from "../../ordering/order.js";
import { Merge } from "./merge.js";
import type { Lookahead } from "../lookahead.js";

type Origin<T> = Lane<T, T, Lookahead<T>>;

export type Entry<T> = LaneEntry<T, Lookahead<T>>;

/** A merge that can take items back, change its comparator and hand over its sources. */
export class OpenMerge<T> extends Merge<T, T, Lookahead<T>> {
  /** Lanes with a lower `order` were handed over by `breakUp`. */
  private firstOwned = 0;

  /** The lane that yielded the last item. */
  origin(): Origin<T> | undefined {
    return this.heap.heads[0];
  }

  /** Puts pulled items back into their sources, and returns the entries whose source is not in this merge. */
  takeBack(entries: readonly Entry<T>[]): Entry<T>[] {
    this.sizes.reset();
    return returnToLanes(entries, this.firstOwned, this.origin(), (revived) => this.restart(revived));
  }

  replaceCompare(compare: Comparator<T>): void {
    this.restart();
    this.heap = new HeadHeap(compare);
  }

  /** Hands over the sources that have an item. They stay in `waiting` during the peeks, so an error closes them all. */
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

  private restart(revived?: readonly Origin<T>[]): void {
    restartLanes(this.heap.heads, this.waiting, revived);
    this.settled = false;
    this.sizes.reset();
  }
}
