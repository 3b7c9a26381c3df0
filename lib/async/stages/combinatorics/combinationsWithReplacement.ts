import { selections } from "../../../common/combinatorics/selections.js";
import { checkCount } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Arranging } from "./arranging.js";

/**
 * Yields each choice of `k` items, repeats allowed, as a fresh array.
 *
 * Cost: it buffers the source at the first pull. An advance unranks, and makes no array.
 *
 * @throws RangeError if `k` is not a non-negative integer.
 * @example
 * await pipe([1, 2], combinationsWithReplacement(2), collect); // => [[1, 1], [1, 2], [2, 2]]
 * @category Combinatorics
 */
export function combinationsWithReplacement(k: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  const name = "combinationsWithReplacement";
  checkCount(name, "k", k);
  return stage({ name, passesSkips: true }, (source, open) => new Arranging(name, [open(source)], selections(k, 0)));
}
