import { sameValueZero } from "../../../common/equality.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { equality } from "./comparison.js";

/**
 * @example
 * await pipe([0, 1], eq(range(2))); // => true
 */
export function eq<T>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function eq<T>(other: Source<NoInfer<T>>, ...more: unknown[]): (source: Source<T>) => Promise<boolean> {
  refuseExtra("eq", more, "eqWith");
  return equality("eq", other, sameValueZero, true);
}
