import { columnsOf, rowOrder, type Column } from "./columns.js";
import { passOrder } from "./order.js";
import { radixSort } from "./radixSort.js";
import { select, type SelectedRows } from "./selection.js";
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
  // Only a whole sort meets every pair that has no order, such as the last two of [0], [1, "a"] and [1, 2].
  let part = columns ? [] : sortWithKeys(items, keys, passOrder(name));
  let offset = 0;
  return (index) => {
    if (columns && (index < offset || index >= offset + part.length)) {
      const isExpected = part.length === 0 && index < limit;
      let rows;
      [rows, offset] = sortRows(
        items.map((_, row) => row),
        columns,
        isExpected ? index : 0,
        isExpected ? limit : Infinity,
      );
      part = gather(items, rows);
    }
    return part[index - offset] as T;
  };
}

/** Fills a copy, where `rows.map` would fetch each item from memory to learn what kind of array to make. */
function gather<T>(items: readonly T[], rows: readonly number[]): T[] {
  const gathered = items.slice(0, rows.length);
  for (let index = 0; index < rows.length; index++) gathered[index] = items[rows[index]!] as T;
  return gathered;
}

/** Puts at least the part `[from, to)` of all rows in order. */
function sortRows(rows: number[], columns: Column[], from: number, to: number): SelectedRows {
  const compare = rowOrder(columns);
  const rises = compare(0, 1) < 0;
  if (rows.every((row) => row < 2 || compare(row - 1, row) < 0 === rises)) return [rises ? rows : rows.reverse(), 0];
  const selection = select(rows, from, Math.min(to, rows.length), compare);
  radixSort(selection[0], columns, compare);
  return selection;
}
