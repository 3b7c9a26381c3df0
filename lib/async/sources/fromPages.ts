import { sizeWithout } from "../../common/arithmetic/sizes.js";
import { checkCount, checkFunction, checkPositive, fail, MAX_COUNT, NOT_A_STEP } from "../../core/checks.js";
import { END, UPPER, type End, type Side } from "../../core/cursor.js";
import { failCount } from "../../core/exhaust.js";
import { EMPTY } from "../core/cursor.js";
import { fromCursor } from "../core/pipeline.js";
import { Routine } from "../core/stage.js";
import { awaited, type Task } from "../core/task.js";
import type { Awaitable } from "../core/types.js";
import { isThenable } from "../core/wait.js";

/**
 * What {@link fromPages} reads.
 *
 * @category Sources
 */
export interface Pages<T> {
  /** How many items each page has, but for the last. */
  readonly pageSize: number;
  /** Gives a page, counted from zero. A short page is the last, and those past the end are empty. */
  readonly fetchPage: (pageIndex: number) => Awaitable<readonly Awaitable<T>[]>;
  /** The number of items, if it is known. It is trusted. */
  readonly total?: number | undefined;
}

/**
 * Yields the items of a paged collection. A page that an advance passes over is not fetched, so `fetchPage` should have
 * no side effects. A result that is no array, or is longer than `pageSize`, rejects.
 *
 * Cost: one fetch for each page that gives an item, and it holds one page. With `total`, an advance fetches nothing.
 * Without, it fetches the page that the next pull needs, and finds an end that it overshot in O(log n) fetches; so do
 * `count` and `last`.
 *
 * @throws TypeError if `fetchPage` is no function.
 * @throws RangeError if `pageSize` is not a positive integer, or `total` not a non-negative one.
 * @example
 * const fetchPage = async (page: number) => Array.from({ length: 100 }, (_, i) => page * 100 + i);
 * await pipe(fromPages({ pageSize: 100, total: 1e6, fetchPage }), stepBy(400_000), collect); // => [0, 400000, 800000]
 * @category Sources
 */
export function fromPages<T>(pages: Pages<T>): AsyncIterable<T> {
  if (Object(pages) !== pages) fail(TypeError, "fromPages", "pages", "{ pageSize, fetchPage, total? }", pages);
  const { pageSize, fetchPage, total } = pages;
  checkPositive("fromPages", "pageSize", pageSize, NOT_A_STEP);
  checkFunction("fromPages", "fetchPage", fetchPage, NOT_A_STEP);
  if (total !== undefined) {
    checkCount("fromPages", "total", total, NOT_A_STEP);
  }
  return fromCursor(
    "fromPages",
    () => new Pager(pageSize, (index) => fetchPage.call(pages, index), total ?? 0, total ?? Infinity),
  );
}

class Pager<T> extends Routine<never, T> {
  protected source = EMPTY;
  /** The index of the next item. */
  private position = 0;
  /** The last page fetched that had an item. */
  private page: readonly Awaitable<T>[] = [];
  private pageIndex = -1;

  /** The collection has from `least` to `most` items. Every fetch narrows that. */
  constructor(
    private readonly pageSize: number,
    private readonly fetchPage: Pages<T>["fetchPage"],
    private least: number,
    private most: number,
  ) {
    super();
  }

  protected *step(): Task<T | End> {
    const { position, pageSize } = this;
    const index = Math.floor(position / pageSize);
    if (position < this.most && index !== this.pageIndex) yield* this.fetch(index);
    if (position >= this.most) return END;
    const item = this.page[this.position++ % pageSize] as Awaitable<T>;
    return isThenable(item) ? yield* awaited(item) : item;
  }

  override *advance(n: number): Task<number> {
    const { position } = this;
    const target = position + n;
    if (target > this.least && this.least < this.most) {
      // "All the rest" lands nowhere that a server should be asked for.
      if (target < MAX_COUNT) yield* this.fetch(Math.floor(target / this.pageSize));
      if (target > this.least) yield* this.findEnd();
    }
    const passed = Math.min(n, this.bound(UPPER));
    this.position += passed;
    return passed;
  }

  override bound(side: Side): number {
    return sizeWithout(side === UPPER ? this.most : this.least, this.position);
  }

  override *pullLast(): Task<T | End> {
    yield* this.findEnd();
    this.position = Math.max(this.position, this.most - 1);
    return yield* this.step();
  }

  /** Probes at doubling distances until a page is not full, and then halves what lies between. */
  private *findEnd(): Task<void> {
    const { pageSize } = this;
    for (let stride = 1; this.least < this.most; stride *= 2) {
      const pagesBetween = (this.most - this.least) / pageSize;
      const index = this.least / pageSize + Math.min(stride - 1, Math.floor(pagesBetween / 2));
      if (index * pageSize > MAX_COUNT) failCount("fromPages");
      yield* this.fetch(index);
    }
  }

  private *fetch(index: number): Task<void> {
    const { pageSize } = this;
    const page = yield* awaited(this.fetchPage(index));
    if (!Array.isArray(page)) fail(TypeError, "fromPages", `page ${index}`, "an array", page);
    const { length } = page;
    if (length > pageSize) fail(RangeError, "fromPages", `the length of page ${index}`, `at most ${pageSize}`, length);
    const end = index * pageSize + length;
    if (length < pageSize) this.most = Math.min(this.most, end);
    this.least = Math.min(this.most, Math.max(this.least, length && end));
    if (length === 0) return;
    this.page = page;
    this.pageIndex = index;
  }
}
