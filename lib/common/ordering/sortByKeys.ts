import { columnsOf, rowOrder } from "./columns.js";
import { passOrder, type Comparator } from "./order.js";
import { radixSort } from "./radixSort.js";
import { select } from "./selection.js";
import { sortWithKeys } from "./sort.js";

/** Gives the item at an index of a sorted sequence. */
export type ItemAt<T> = (index: number) => T;

/**
 * Sorts items in the natural order of the keys at the same indexes, stably. What has no order throws at once.
 * The rest of the work waits until an item is asked for, and then only those from it up to `limit` are put in order.
 * Asking for another one after that may sort them all.
 */
export function sortByKeys<T>(
  name: string,
  items: readonly T[],
  keys: readonly unknown[],
  limit = Infinity,
): ItemAt<T> {
  const columns = keys.length > 1 && columnsOf(keys);
  if (!columns) {
    // Only a whole sort meets every pair that has no order, such as the last two of [0], [1, "a"] and [1, 2].
    const all = sortWithKeys(items, keys, passOrder(name));
    return (index) => all[index] as T;
  }
  const { length } = items;
  const compare = rowOrder(columns);
  const rises = compare(0, 1) < 0;
  if (keepsDirection(length, compare, rises)) return (index) => items[rises ? index : length - 1 - index] as T;

  let part: T[] = [];
  let offset = 0;
  return (index) => {
    if (index < offset || index >= offset + part.length) {
      let rows = items.map((_, row) => row);
      const isExpected = part.length === 0 && index < limit;
      [rows, offset] = isExpected ? select(rows, index, Math.min(limit, length), compare) : [rows, 0];
      radixSort(rows, columns, compare);
      part = gather(items, rows);
    }
    return part[index - offset] as T;
  };
}

function keepsDirection(length: number, compare: Comparator<number>, rises: boolean): boolean {
  for (let row = 2; row < length; row++) if (compare(row - 1, row) < 0 !== rises) return false;
  return true;
}

/** Fills a copy, where `rows.map` would fetch each item from memory to learn what kind of array to make. */
function gather<T>(items: readonly T[], rows: readonly number[]): T[] {
  const gathered = items.slice(0, rows.length);
  for (let index = 0; index < rows.length; index++) gathered[index] = items[rows[index]!] as T;
  return gathered;
}
