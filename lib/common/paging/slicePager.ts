import { checkCount, checkFunction, checkPositive, fail, NOT_A_STEP } from "../../core/checks.js";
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
    // From the back, the slice is to end at the item, also if it comes as short as the one before.
    const offset = back ? Math.max(this.front, index + 1 - this.width) : index;
    const limit = Math.min(this.size, (this.total ?? Infinity) - offset);
    this.accept(offset, yield* this.fetch(offset, limit), back);
  }

  protected label(offset: number): string {
    return `the slice at ${offset}`;
  }
}
