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

/** For slices that can start anywhere. A short one proves nothing, since servers cap `limit`. */
export class SlicePager<T> extends Pager<T> {
  constructor(sliceSize: number, total: number | undefined) {
    super(NAME, sliceSize, total);
  }

  protected *load(index: number, back?: boolean): Fetching {
    const { extent, hintedEnd } = this;
    if (index === hintedEnd && index > extent.seen && index > this.front && !back) return yield* this.confirmHinted();
    // From the back, the slice is to end at the item, also if it comes as short as the one before.
    // It reaches one item past an answer's total, to show whether that is too low.
    const isAtTotal = !extent.hasOwnTotal && index + 1 === extent.total;
    const offset = back ? Math.min(Math.max(this.front, index + (isAtTotal ? 2 : 1) - this.width), index) : index;
    const end = Math.min(extent.hasOwnTotal ? extent.total! : Infinity, index < hintedEnd ? hintedEnd : Infinity);
    this.accept(offset, yield* this.fetch(offset, Math.min(this.size, end - offset)), back);
  }

  /** For a skip over all the items that were hinted at, as in `take(20), count`: the last of them shows that they exist. */
  private *confirmHinted(): Fetching {
    const items = yield* this.fetch(this.hintedEnd - 1, 1);
    // If it is missing, the search for the end goes on from where it would without a hint, and so takes no longer.
    this.accept(this.hintedEnd - (items.length > 0 ? 1 : 0), items);
  }

  protected label(offset: number): string {
    return `the slice at ${offset}`;
  }
}
