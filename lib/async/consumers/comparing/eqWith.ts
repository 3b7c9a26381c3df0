import { checkFunction } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { equality } from "./comparison.js";

/**
 * Cost: one call of `equals` for each pair, up to the first difference.
 * @example
 * await pipe([1, 2], eqWith("12", async (a, b) => String(a) === b)); // => true
 */
export function eqWith<T, U>(
  other: Source<U>,
  equals: (a: T, b: U) => unknown,
): (source: Source<T>) => Promise<boolean> {
  checkFunction("eqWith", "equals", equals);
  return equality("eqWith", other, equals, true);
}
