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
 * {@inheritDoc} `signal` aborts if the pass is closed while that fetch is pending.
 *
 * Cost: one fetch for each slice that gives an item, and it holds one slice. A skip fetches at most the part where it
 * lands, or the last. Without a total, `count` and `last` find the end in O(log n) fetches. `take`, `first` and their
 * like cut `limit` to what they need.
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
