import { columnsOf, rowOrder } from "./columns.js";
import { passOrder, type Comparator } from "./order.js";
import { radixSort, type Span } from "./radixSort.js";
import { select, spread } from "./selection.js";
import { sortWithKeys } from "./sort.js";

/** Returns the item at an index of a sorted sequence. */
export type ItemAt<T> = (index: number) => T;

/**
 * Sorts items stably in the natural order of their keys, where `keys[i]` is the key of `items[i]`. Keys that cannot be
 * compared throw at once. The rest of the work waits for the first lookup, which sorts only the items from that index
 * up to `limit`. A later lookup outside that range may sort all the items.
 */
export function sortByKeys<T>(
  name: string,
  items: readonly T[],
  keys: readonly unknown[],
  limit = Infinity,
): ItemAt<T> {
  const columns = keys.length > 1 && columnsOf(keys);
  if (!columns) {
    // Only a full sort finds every pair that cannot be compared, such as the last two of [0], [1, "a"] and [1, 2].
    const all = sortWithKeys(items, keys, passOrder(name));
    return (index) => all[index] as T;
  }
  const { length } = items;
  const byKeys = rowOrder(columns);
  const rises = byKeys(0, 1) < 0;
  const ordered = lengthOfRun(0, 1, length, byKeys);
  if (ordered === length) return (index) => items[rises ? index : length - 1 - index] as T;
  if (length <= FEW) {
    const all = gather(items, insertionSort(length, byKeys));
    return (index) => all[index] as T;
  }
  // The keys of a long first run are not compared a second time.
  const hasLongRun = ordered > length * 0.6;
  const compare: Comparator<number> = hasLongRun
    ? (a, b) => (a >= ordered || b >= ordered ? byKeys(a, b) : rises ? a - b : b - a)
    : byKeys;

  const inOrder = (rows: number[]): T[] => {
    // The built-in sort needs one or two comparisons a row for long runs, and about five if each row is near its place.
    // A radix sort is slower than that.
    const isNearlySorted = isMostlyRuns(length, 1, compare) || isMostlyRuns(length, 32, compare);
    const unsorted: Span[] = isNearlySorted ? [[0, rows.length]] : radixSort(rows, columns, compare);
    // The built-in sort handles strings about twice as fast without a comparator.
    if (unsorted.length > 0 && !hasLongRun && items === keys && keys.every((key) => typeof key === "string"))
      return sortSpans(gather(items, rows), unsorted);
    return gather(items, sortSpans(rows, unsorted, compare));
  };

  let part: T[] = [];
  let offset = 0;
  return (index) => {
    if (index < offset || index >= offset + part.length) {
      let rows = items.map((_, row) => row);
      const isExpected = part.length === 0 && index < limit;
      [rows, offset] = isExpected ? select(rows, index, Math.min(limit, length), compare) : [rows, 0];
      part = inOrder(rows);
    }
    return part[index - offset] as T;
  };
}

/** Up to this many rows, an insertion sort wins, because the built-in sort's calls to a comparator are costly. */
const FEW = 32;

/** Returns the row numbers below `length` in sorted order, by binary insertion. */
function insertionSort(length: number, compare: Comparator<number>): number[] {
  const rows = new Array<number>(length);
  for (let row = 0; row < length; row++) {
    let place = 0;
    for (let end = row; place < end;) {
      const middle = (place + end) >> 1;
      if (compare(rows[middle]!, row) < 0) place = middle + 1;
      else end = middle;
    }
    for (let at = row; at > place; at--) rows[at] = rows[at - 1]!;
    rows[place] = row;
  }
  return rows;
}

/** The length, up to `most`, of the ascending or descending run in the rows `start`, `start + step` and so on. */
function lengthOfRun(start: number, step: number, most: number, compare: Comparator<number>): number {
  const rises = compare(start, start + step) < 0;
  let count = 2;
  for (let row = start + step; count < most && compare(row, row + step) < 0 === rises; row += step) count++;
  return count;
}

/** The rows in each sample of `isMostlyRuns`. */
const STRETCH = 16;

/** Whether a sample of the rows, read `step` apart, mostly keeps one direction. */
function isMostlyRuns(length: number, step: number, compare: Comparator<number>): boolean {
  const span = STRETCH * step;
  if (length < 4 * span) return false;
  const starts = spread(Math.min(length / (4 * span), 64), length - span);
  return starts.filter((start) => lengthOfRun(start, step, STRETCH, compare) === STRETCH).length > starts.length / 2;
}

/** Sorts each span of an array in place, with the platform's sort. */
function sortSpans<T>(array: T[], spans: readonly Span[], compare?: Comparator<T>): T[] {
  for (const [start, end] of spans) {
    if (end - start === array.length) return array.sort(compare);
    const span = array.slice(start, end).sort(compare);
    for (let index = start; index < end; index++) array[index] = span[index - start] as T;
  }
  return array;
}

/** Fills a copy of `items`. `rows.map` would load each item from memory to decide what kind of array to make. */
function gather<T>(items: readonly T[], rows: readonly number[]): T[] {
  const gathered = items.slice(0, rows.length);
  for (let index = 0; index < rows.length; index++) gathered[index] = items[rows[index]!] as T;
  return gathered;
}
