import type { Deque } from "../common/buffers/deque.js";
import type { Head } from "./headHeap.js";

/** One source of a merge, and the item that was last pulled from it. */
export interface Lane<T, K, S> extends Head<K> {
  readonly source: S;
  item: T;
}

/** Sorts lanes, in place, into the order of their sources. */
export function inOrder<L extends Head<unknown>>(lanes: L[]): L[] {
  return lanes.sort((a, b) => a.order - b.order);
}

/** A source that takes items back. */
interface Returnable<T> {
  putBack(item: T): void;
}

/** An item and the lane that it came from. An item that a user put back has no lane. */
export interface LaneEntry<T, S> {
  readonly item: T;
  readonly origin?: Lane<T, T, S> | undefined;
}

/**
 * Puts the heap's items back into their sources, and moves every lane to `waiting`. Ended lanes in `revived` rejoin.
 */
export function restartLanes<T, S extends Returnable<T>>(
  heads: Lane<T, T, S>[],
  waiting: Deque<Lane<T, T, S>>,
  revived: readonly Lane<T, T, S>[] = [],
): void {
  const lanes = new Set(heads.concat(waiting.slice(), revived));
  for (const lane of heads.splice(0).slice(1)) lane.source.putBack(lane.item);
  waiting.drop(waiting.size);
  for (const lane of inOrder([...lanes])) waiting.push(lane);
}

/**
 * Puts pulled items back into their sources, and returns the entries whose source is not in the merge.
 *
 * @param firstOwned Lanes with a lower `order` were handed over by `breakUp`.
 * @param top The lane that yielded the last item.
 */
export function returnToLanes<T, S extends Returnable<T>>(
  entries: readonly LaneEntry<T, S>[],
  firstOwned: number,
  top: Lane<T, T, S> | undefined,
  restart: (revived: Lane<T, T, S>[]) => void,
): LaneEntry<T, S>[] {
  const isOwned = ({ origin }: LaneEntry<T, S>): boolean => !!origin && origin.order >= firstOwned;
  const owned = entries.filter(isOwned).reverse();
  const origins = owned.map((entry) => entry.origin as Lane<T, T, S>);
  // The top lane is pulled again anyway, so a single peek leaves the heap as it is.
  if (origins.some((origin) => origin !== top)) restart(origins);
  for (const { item, origin } of owned) origin?.source.putBack(item);
  return entries.filter((entry) => !isOwned(entry));
}
