import type { Comparator } from "./order.js";

/** Sorts an array that the caller owns, stably. The result may be that array. */
export function sortWith<T>(items: T[], compare: Comparator<T>): T[] {
  // `Array.prototype.sort` puts `undefined` last without calling the comparator.
  return items.includes(undefined as T) ? sortWithKeys(items, items, compare) : items.sort(compare);
}

/** Returns the items sorted stably by their keys, where `keys[i]` is the key of `items[i]`. */
export function sortWithKeys<T, K>(items: readonly T[], keys: readonly K[], compare: Comparator<K>): T[] {
  return items
    .map((_, index) => index)
    .sort((a, b) => compare(keys[a] as K, keys[b] as K))
    .map((index) => items[index] as T);
}
