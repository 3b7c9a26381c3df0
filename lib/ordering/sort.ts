import type { Comparator } from "./order.js";

/** Sorts an array that the caller owns, stably. The result may be that array. */
export function sortWith<T>(items: T[], compare: Comparator<T>): T[] {
  // The platform's sort puts `undefined` last without asking the comparator.
  return items.includes(undefined as T) ? sortWithKeys(items, items, compare) : items.sort(compare);
}

/** Gives the items in the order of the keys at the same indexes, stably. */
export function sortWithKeys<T, K>(items: readonly T[], keys: readonly K[], compare: Comparator<K>): T[] {
  return items
    .map((_, index) => index)
    .sort((a, b) => compare(keys[a] as K, keys[b] as K))
    .map((index) => items[index] as T);
}
