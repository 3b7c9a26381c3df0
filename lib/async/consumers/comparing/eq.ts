import { sameValueZero } from "../../../common/equality.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { equality } from "./comparison.js";

/**
 * Tells whether the source and `other` have equal items in the same order.
 *
 * Cost: it reads both up to the first difference.
 *
 * @example
 * await pipe([0, 1], eq(range(2))); // => true
 * @category Comparing
 */
export function eq<T>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function eq<T>(other: Source<NoInfer<T>>, ...more: unknown[]): (source: Source<T>) => Promise<boolean> {
  refuseExtra("eq", more, "eqWith");
  return equality("eq", other, sameValueZero, true);
}
