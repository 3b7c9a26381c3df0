import { checkCount, checkFunction, checkPositive, fail } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import type { Batch } from "../../paging/answers.js";
import { PagePager } from "../../paging/pagePager.js";
import type { Wanted } from "../../paging/pager.js";
import { fromCursor } from "../core/pipeline.js";
import type { Awaitable } from "../core/types.js";
import { Paged } from "./paging/paged.js";

/**
 * What {@link fromPages} reads. For answers that may come with a total, write `Pages<T, Batch<T>>`.
 *
 * @category Sources
 */
export interface Pages<T, Answer = readonly Awaitable<T>[]> {
  /** How many items each page has, but for the last. */
  readonly pageSize: number;
  /** Gives a page, counted from zero. Only the last may be short, and those past the end are empty. */
  readonly fetchPage: (pageIndex: number) => Awaitable<Answer>;
  /** The number of items, if it is known. Nothing past it is read. */
  readonly total?: number | undefined;
}

/**
 * Yields the items of a collection in numbered pages. A page that an advance passes over is not fetched, so `fetchPage`
 * should have no side effects. An answer's total gives way to a higher one in a later answer, and to rows that go past
 * it. An answer that is neither an array nor `{ items, total }`, or is longer than `pageSize`, rejects. So does a short
 * page with items after it, which comes from a server that caps the page size or repeats a page past the end.
 *
 * Cost: one fetch for each page that gives an item, at most two more to check a short page, and it holds one page. A
 * skip fetches at most the part where it lands, or the last. Without a total, `count` and `last` find the end in
 * O(log n) fetches.
 *
 * @throws TypeError if `fetchPage` is no function.
 * @throws RangeError if `pageSize` is not a positive integer, or `total` not a non-negative one.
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
