import { bareStage } from "../../core/stage.js";
import { Sliding } from "./sliding.js";

/**
 * Yields each item with the one after it, as a fresh pair. It is `windows(2)` with the type of a tuple.
 *
 * Cost: one pull for each pair. An advance is one advance of the source, and produces one item. It has a back end where
 * the source has one and an exact size.
 *
 * @example
 * pipe([1, 4, 9], pairwise, map(([a, b]) => b - a), collect); // => [3, 5]
 * @category Grouping
 */
export function pairwise<T>(source: Iterable<T>): Iterable<[T, T]> {
  return bareStage(
    { name: "pairwise", passesSkips: true, reading: "holds" },
    source,
    (source, open) => new Sliding("pairwise", open(source), 1, (held): [T, T] => [held.at(0), held.at(1)]),
  );
}
