import { refuseCallback } from "../../core/checks.js";
import { bareStage } from "../../core/stage.js";
import { withoutRuns } from "./dedupBy.js";

/**
 * Yields the first of each run of equal neighbours. Items are compared as a Set compares them, so NaN equals NaN.
 * `unique` also drops repeats that lie apart.
 *
 * Cost: O(1) for each item. It holds one item.
 *
 * @example
 * pipe([1, 1, 2, 2, 1], dedup, collect); // => [1, 2, 1]
 * @category Filtering
 */
export function dedup<T>(source: Iterable<T>): Iterable<T>;
export function dedup<T>(source: Iterable<T>, ...more: unknown[]): Iterable<T> {
  refuseCallback("dedup", source, "dedupBy", more);
  return bareStage({ name: "dedup" }, source, (source, open) => withoutRuns(open(source), (item) => item));
}
