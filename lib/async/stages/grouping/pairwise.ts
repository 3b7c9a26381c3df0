import { bareStage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Sliding } from "./sliding.js";

/**
 * @example
 * await pipe([1, 2, 3], pairwise, collect); // => [[1, 2], [2, 3]]
 */
export function pairwise<T>(source: Source<T>): AsyncIterable<[T, T]> {
  return bareStage(
    { name: "pairwise", passesSkips: true, reading: "holds" },
    source,
    (source, open) => new Sliding("pairwise", open(source), 1, (held): [T, T] => [held.at(0), held.at(1)]),
  );
}
