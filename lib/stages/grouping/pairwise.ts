import { stage } from "../../core/stage.js";
import { Sliding } from "./sliding.js";

/**
 * Yields each item with the one after it, as a fresh pair. It is `windows(2)` with the type of a tuple.
 *
 * Cost: one pull for each pair. An advance is one advance of the source, and produces one item. It has a back end if
 * the source has a back end and an exact size.
 *
 * @example
 * pipe([1, 4, 9], pairwise, map(([a, b]) => b - a), collect); // => [3, 5]
 * @category Grouping
 * @function
 */
export const pairwise: <T>(source: Iterable<T>) => Iterable<[T, T]> = /* @__PURE__ */ stage({
  name: "pairwise",
  isBare: true,
  passesSkips: true,
  reading: "holds",
  make: (source, open) => new Sliding("pairwise", open(source), 1, (held): [never, never] => [held.at(0), held.at(1)]),
});
