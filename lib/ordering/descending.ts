import { fail } from "../core/checks.js";
import { DESCENDING, type Descending, type Ordered } from "./keys.js";

/**
 * Wraps a key, or a part of one, to reverse its order. So `null` follows every value; `undefined` and NaN still come
 * last. Wrap it for every item: comparing a wrapped key with a bare one is a TypeError.
 *
 * Cost: O(1).
 *
 * @throws TypeError if it gets a function, or a second argument as a comparator would.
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
