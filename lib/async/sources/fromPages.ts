import { checkCount, checkFunction, checkPositive, fail } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import type { Batch } from "../../paging/answers.js";
import { PagePager } from "../../paging/pagePager.js";
import type { Wanted } from "../../paging/pager.js";
import { fromCursor } from "../core/pipeline.js";
import type { Awaitable } from "../core/types.js";
import { Paged } from "./paging/paged.js";

/**
 * The argument of {@link fromPages}. If `fetchPage` may return `{ items, total }`, write `Pages<T, Batch<T>>`.
 *
 * @category Sources
 */
export interface Pages<T, Answer = readonly Awaitable<T>[]> {
  /** The number of items on every page except the last. */
  readonly pageSize: number;
  /** Fetches a page, counted from zero. Only the last page may be short, and pages past the end must be empty. */
  readonly fetchPage: (pageIndex: number) => Awaitable<Answer>;
  /** The number of items, if you know it. No item past the total is read. */
  readonly total?: number | undefined;
}

/**
 * Yields the items of a collection in numbered pages. Skipped pages are not fetched, so `fetchPage` should have no side
 * effects.
 *
 * `fetchPage` returns an array or `{ items, total }`. A higher total in a later response replaces an earlier one, and a
 * response's total is ignored once items go past it. The pass rejects if a response has neither shape, or has more than
 * `pageSize` items. It also rejects if items follow a short page, which means that the server caps the page size or
 * repeats a page past the end.
 *
 * Cost: one fetch for each page that yields an item, and at most two more to check a short page. It buffers one page. A
 * skip fetches at most the page where it lands, or the last page. Without a total, `count` and `last` find the end in
 * O(log n) fetches.
 *
 * @throws TypeError if `fetchPage` is not a function.
 * @throws RangeError if `pageSize` is not a positive integer, or `total` is not a non-negative integer.
 * @example
 * const fetchPage = async (page: number) => Array.from({ length: 100 }, (_, i) => page * 100 + i);
 * await pipe(fromPages({ pageSize: 100, total: 1e6, fetchPage }), stepBy(400_000), collect); // => [0, 400000, 800000]
 * @category Sources
 */
export function fromPages<T>(pages: Pages<T, Batch<Awaitable<T>>>): AsyncIterable<T> {
  if (Object(pages) !== pages) fail(TypeError, "fromPages", "pages", "{ pageSize, fetchPage, total? }", pages);
  const { pageSize, fetchPage, total } = pages;
  checkPositive("fromPages", "pageSize", pageSize, NOT_A_STEP);
  checkFunction("fromPages", "fetchPage", fetchPage, NOT_A_STEP);
  if (total !== undefined) checkCount("fromPages", "total", total, NOT_A_STEP);
  const fetch = ({ offset }: Wanted): unknown => fetchPage.call(pages, offset / pageSize);
  return fromCursor(
    { name: "fromPages", isReusable: total !== undefined },
    () => new Paged<T>(new PagePager(pageSize, total), fetch),
  );
}
