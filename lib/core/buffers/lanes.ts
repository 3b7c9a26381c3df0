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
