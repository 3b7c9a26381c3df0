import { sameValueZero } from "../../../common/equality.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { equality } from "./comparison.js";

/**
 * Tells whether the source and `other` differ in an item or in length.
 *
 * Cost: it reads both up to the first difference.
 *
 * @example
 * await pipe([0, 1], ne(range(3))); // => true
 * @category Comparing
 */
export function ne<T>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function ne<T>(other: Source<NoInfer<T>>, ...more: unknown[]): (source: Source<T>) => Promise<boolean> {
  refuseExtra("ne", more, "eqWith");
  return equality("ne", other, sameValueZero, false);
}
