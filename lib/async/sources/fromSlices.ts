import type { Batch } from "../../paging/answers.js";
import type { Wanted } from "../../paging/pager.js";
import { checkSlices, SlicePager } from "../../paging/slicePager.js";
import { fromCursor } from "../core/pipeline.js";
import type { Signal } from "../core/signals.js";
import type { Awaitable } from "../core/types.js";
import { Paged } from "./paging/paged.js";

/**
 * The argument of {@link fromSlices}.
 *
 * @category Sources
 */
export interface Slices<T> {
  /** The most items to request in one fetch. */
  readonly sliceSize: number;
  /** Fetches up to `limit` items, starting at `offset`, which counts from zero. Past the end it returns no items. */
  readonly fetchSlice: (offset: number, limit: number, signal: Signal) => Awaitable<Batch<Awaitable<T>>>;
  /** The number of items, if you know it. No item past the total is read. */
  readonly total?: number | undefined;
}

/**
 * {@inheritDoc} `signal` aborts if the pass is closed while that fetch is pending.
 *
 * Cost: one fetch for each slice that yields an item. It buffers one slice. A skip fetches at most the slice where it
 * lands, or the last slice. Without a total, `count` and `last` find the end in O(log n) fetches. Steps such as `take`
 * and `first` lower `limit` to the number of items that they need.
 * @example
 * const rowsAt = (offset: number, limit: number) => [...range(offset, Math.min(offset + limit, 1e6))];
 * const fetchSlice = async (offset: number, limit: number) => ({ items: rowsAt(offset, limit), total: 1e6 });
 * await last(fromSlices({ sliceSize: 100, fetchSlice })); // => 999999
 */
export function fromSlices<T>(slices: Slices<T>): AsyncIterable<T> {
  const { sliceSize, fetchSlice, total } = checkSlices(slices);
  const fetch = ({ offset, limit }: Wanted, signal: Signal): unknown => fetchSlice.call(slices, offset, limit, signal);
  return fromCursor(
    { name: "fromSlices", isReusable: total !== undefined },
    () => new Paged<T>(new SlicePager(sliceSize, total), fetch),
  );
}
