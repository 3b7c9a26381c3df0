import type { Side } from "../core/bounds.js";
import { checkSyncFunction } from "../core/checks.js";
import { Cursor, type End, type Tail } from "../core/cursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";
import { isBackEnd, type Trait } from "../core/traits.js";
import type { Batch } from "../paging/answers.js";
import type { Fetching, Pager, Wanted } from "../paging/pager.js";
import { checkSlices, SlicePager } from "../paging/slicePager.js";

/**
 * The options of {@link fromSlices}.
 *
 * @category Sources
 */
export interface Slices<T> {
  /** The maximum number of items to request in one fetch. */
  readonly sliceSize: number;
  /** Returns up to `limit` items, starting at the zero-based `offset`. Past the end, it must return no items. */
  readonly fetchSlice: (offset: number, limit: number) => Batch<T>;
  /** The number of items, if it is known. Nothing past it is read. */
  readonly total?: number | undefined;
}

/**
 * Yields the items of a collection that is read by offset and limit, as in SQL. A skipped slice is not fetched, so
 * `fetchSlice` should have no side effects.
 *
 * The source ends at an empty slice or at the total. A short slice does not end it. A total that `fetchSlice` returns
 * in `{ items, total }` is not final: a higher total in a later result replaces it, and rows beyond it are still
 * yielded.
 *
 * Cost: one fetch for each slice that yields an item. Each end buffers one slice. A skip fetches at most the slice
 * where it lands, or the last slice. Without a total, `count` and `last` find the end in O(log n) fetches. Steps such
 * as `take` and `first` reduce `limit` to what they need.
 *
 * @throws TypeError if `fetchSlice` is not a function or is async, or returns neither an array nor `{ items, total }`.
 * @throws RangeError if `sliceSize` is not a positive integer, `total` is not a non-negative integer, or a slice is
 * longer than `sliceSize`.
 * @example
 * const fetchSlice = (offset: number, limit: number) => collect(range(offset, offset + limit));
 * pipe(fromSlices({ sliceSize: 100, total: 1e6, fetchSlice }), stepBy(400_000), collect); // => [0, 400000, 800000]
 * @category Sources
 */
export function fromSlices<T>(slices: Slices<T>): Iterable<T> {
  const { sliceSize, fetchSlice, total } = checkSlices(slices);
  checkSyncFunction("fromSlices", "fetchSlice", fetchSlice, NOT_A_STEP);
  const fetch = ({ offset, limit }: Wanted): unknown => fetchSlice.call(slices, offset, limit);
  return sourceOf({
    name: "fromSlices",
    isReusable: total !== undefined,
    make: () => new Paged(new SlicePager<T>(sliceSize, total), fetch, total !== undefined),
  });
}

class Paged<T> extends Cursor<T> {
  constructor(
    private readonly pager: Pager<T>,
    private readonly fetch: (wanted: Wanted) => unknown,
    private readonly hasTotal: boolean,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    const { pager } = this;
    if (!pager.canTake(back)) this.run(pager.prepareTake(back));
    return pager.take(back);
  }

  override advance(n: number, back?: boolean, uncounted?: boolean): number {
    const { pager } = this;
    if (!pager.canPass(n, back, uncounted)) this.run(pager.preparePass(n, uncounted));
    return pager.pass(n, back, uncounted);
  }

  override bound(side: Side): number {
    return this.pager.bound(side);
  }

  override hintLimit(n: number): void {
    this.pager.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) ? this.hasTotal : super.has(trait);
  }

  override tail(wanted: Tail): Cursor<T> | undefined {
    return this.run(this.pager.prepareTail(wanted.count, !!wanted.mayProbe)) ? this : undefined;
  }

  private run<R>(work: Fetching<R>): R {
    let step = work.next();
    while (!step.done) step = work.next(this.fetch(step.value));
    return step.value;
  }
}
