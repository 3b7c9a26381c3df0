import { checkFunction } from "../../core/checks.js";
import { comparison } from "./comparison.js";

/**
 * An `eq` that asks `equals(item, otherItem)` of each pair.
 *
 * Cost: one pull of each side for each pair up to the first difference.
 *
 * @throws TypeError if `other` is not iterable, or `equals` is no function.
 * @example
 * pipe("abc", eqWith("ABC", (a, b) => a.toUpperCase() === b)); // => true
 * @category Comparing
 */
export function eqWith<T, U>(other: Iterable<U>, equals: (a: T, b: U) => unknown): (source: Iterable<T>) => boolean {
  checkFunction("eqWith", "equals", equals);
  return comparison(
    "eqWith",
    other,
    (a: T, b) => (equals(a, b) ? 0 : 1),
    (order) => order === 0,
  );
}
