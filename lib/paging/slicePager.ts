import { checkCount, checkFunction, checkPositive, fail } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { Pager, type Fetching } from "./pager.js";

interface Options {
  readonly sliceSize: number;
  readonly fetchSlice: unknown;
  readonly total?: number | undefined;
}

const NAME = "fromSlices";

/** Checks the argument of `fromSlices`, and returns it. */
export function checkSlices<O extends Options>(slices: O): O {
  if (Object(slices) !== slices) fail(TypeError, NAME, "slices", "{ sliceSize, fetchSlice, total? }", slices);
  checkPositive(NAME, "sliceSize", slices.sliceSize, NOT_A_STEP);
  checkFunction(NAME, "fetchSlice", slices.fetchSlice, NOT_A_STEP);
  if (slices.total !== undefined) checkCount(NAME, "total", slices.total, NOT_A_STEP);
  return slices;
}

/** Fetches slices, which can start anywhere. A short slice does not prove the end, because servers cap `limit`. */
export class SlicePager<T> extends Pager<T> {
  constructor(sliceSize: number, total: number | undefined) {
    super(NAME, sliceSize, total);
  }

  protected *load(index: number, back?: boolean): Fetching {
    const { extent, hintedEnd } = this;
    if (index === hintedEnd && index > extent.seen && index > this.front && !back) return yield* this.confirmHinted();
    // From the back, the slice must reach the item even if it is as short as the previous slice. It extends one item
    // past a response's total, to reveal a total that is too low.
    const isAtTotal = !extent.hasOwnTotal && index + 1 === extent.total;
    const offset = back ? Math.min(Math.max(this.front, index + (isAtTotal ? 2 : 1) - this.width), index) : index;
    const end = Math.min(extent.hasOwnTotal ? extent.total! : Infinity, index < hintedEnd ? hintedEnd : Infinity);
    this.accept(offset, yield* this.fetch(offset, Math.min(this.size, end - offset)), back);
  }

  /** Handles a skip over all the hinted items, as in `take(20), count`. Fetching the last one proves that all exist. */
  private *confirmHinted(): Fetching {
    const items = yield* this.fetch(this.hintedEnd - 1, 1);
    // If that item is missing, the search for the end continues as it would without a hint, at no extra cost.
    this.accept(this.hintedEnd - (items.length > 0 ? 1 : 0), items);
  }

  protected label(offset: number): string {
    return `the slice at ${offset}`;
  }
}
