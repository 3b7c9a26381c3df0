import { orderings } from "../../../common/combinatorics/orderings.js";
import { checkCount } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Arranging } from "./arranging.js";

/**
 * Yields each ordering of `k` items, by default of all, as a fresh array.
 *
 * Cost: it buffers the source at the first pull. An advance unranks, and makes no array.
 *
 * @throws RangeError if `k` is not a non-negative integer.
 * @example
 * await pipe([1, 2], permutations(), collect); // => [[1, 2], [2, 1]]
 * @category Combinatorics
 */
export function permutations(k?: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  if (k !== undefined) checkCount("permutations", "k", k);
  return stage(
    { name: "permutations", passesSkips: true },
    (source, open) => new Arranging("permutations", [open(source)], orderings(k)),
  );
}
