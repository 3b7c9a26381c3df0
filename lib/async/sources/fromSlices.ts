import type { Batch } from "../../paging/answers.js";
import type { Wanted } from "../../paging/pager.js";
import { checkSlices, SlicePager } from "../../paging/slicePager.js";
import { fromCursor } from "../core/pipeline.js";
import type { Signal } from "../core/signals.js";
import type { Awaitable } from "../core/types.js";
import { Paged } from "./paging/paged.js";

/**
 * What {@link fromSlices} reads.
 *
 * @category Sources
 */
export interface Slices<T> {
  /** The most items to ask for at once. */
  readonly sliceSize: number;
  /** Gives up to `limit` items from `offset` on, counted from zero, and none past the end. */
  readonly fetchSlice: (offset: number, limit: number, signal: Signal) => Awaitable<Batch<Awaitable<T>>>;
  /** The number of items, if it is known. Nothing past it is read. */
  readonly total?: number | undefined;
}

/**
 * Yields the items of a collection that is read by offset and limit, as in SQL. A slice that an advance passes over is
 * not fetched, so `fetchSlice` should have no side effects. A short slice is no end: that is an empty slice, or the
 * total. An answer's total gives way to a higher one in a later answer, and to rows that go past it. An answer that is
 * neither an array nor `{ items, total }`, or is longer than `sliceSize`, rejects. `signal` aborts if the pass is
 * closed while that fetch is pending.
 *
 * Cost: one fetch for each slice that gives an item, and it holds one slice. A skip fetches at most the part where it
 * lands, or the last. Without a total, `count` and `last` find the end in O(log n) fetches. `take`, `first` and their
 * like cut `limit` to what they need.
 *
 * @throws TypeError if `fetchSlice` is no function.
 * @throws RangeError if `sliceSize` is not a positive integer, or `total` not a non-negative one.
 * @example
 * const rowsAt = (offset: number, limit: number) => [...range(offset, Math.min(offset + limit, 1e6))];
 * const fetchSlice = async (offset: number, limit: number) => ({ items: rowsAt(offset, limit), total: 1e6 });
 * await last(fromSlices({ sliceSize: 100, fetchSlice })); // => 999999
 * @category Sources
 */
export function fromSlices<T>(slices: Slices<T>): AsyncIterable<T> {
  const { sliceSize, fetchSlice, total } = checkSlices(slices);
  const fetch = ({ offset, limit }: Wanted, signal: Signal): unknown => fetchSlice.call(slices, offset, limit, signal);
  return fromCursor(
    { name: "fromSlices", isReusable: total !== undefined },
    () => new Paged<T>(new SlicePager(sliceSize, total), fetch),
  );
}
