import { fail } from "../core/checks.js";
import { DESCENDING, type Descending, type Ordered } from "./keys.js";

/**
 * Wraps a key, or a part of one, to reverse its order. `null` then comes after the other values, and `undefined` and
 * NaN still come last. Wrap the key of every item: comparing a wrapped key with a plain one throws a TypeError.
 *
 * Cost: O(1).
 *
 * @throws TypeError if `value` is a function, or if there is a second argument, as in `sortedWith(descending)`.
 * @example
 * const scores = [{ team: "b", score: 3 }, { team: "a", score: 1 }, { team: "a", score: 2 }];
 * const ranked = pipe(scores, sortedBy((row) => [row.team, descending(row.score)]), map((row) => row.score));
 * await collect(ranked); // => [2, 1, 3]
 * @category Ordering
 */
export function descending(value: Ordered): Descending;
export function descending(value: Ordered, ...more: unknown[]): Descending {
  if (more.length > 0) fail(TypeError, "descending", "a second argument", "left out", more[0], NO_COMPARATOR);
  if (typeof value === "function") fail(TypeError, "descending", "value", "a key", value, NO_CALLBACK);
  return { value, [DESCENDING]: true };
}

const NO_COMPARATOR =
  "; it is no comparator, so write sortedBy(descending) or sortedBy((item) => descending(item.score))";
const NO_CALLBACK = "; write (item) => descending(item.score)";
