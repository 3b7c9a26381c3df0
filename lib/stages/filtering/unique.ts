import { refuseCallback } from "../../core/checks.js";
import { bareStage } from "../../core/stage.js";
import { withoutRepeats } from "./uniqueBy.js";

/**
 * Yields each item the first time that it comes. Items are compared as a Set compares them, so NaN equals NaN.
 *
 * Cost: O(1) for each item. It holds a Set of the items seen.
 *
 * @example
 * pipe([1, 1, 2, 2, 1], unique, collect); // => [1, 2]
 * @category Filtering
 */
export function unique<T>(source: Iterable<T>): Iterable<T>;
export function unique<T>(source: Iterable<T>, ...more: unknown[]): Iterable<T> {
  refuseCallback("unique", source, "uniqueBy", more);
  return bareStage({ name: "unique" }, source, (source, open) => withoutRepeats(open(source), (item) => item));
}
