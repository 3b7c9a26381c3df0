import { orderings } from "../../../common/combinatorics/orderings.js";
import { checkCount } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Arranging } from "./arranging.js";

/**
 * Cost: {@inheritDoc} An advance builds no array.
 * @example
 * await pipe([1, 2], permutations(), collect); // => [[1, 2], [2, 1]]
 */
export function permutations(k?: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  if (k !== undefined) checkCount("permutations", "k", k);
  return stage(
    { name: "permutations", passesSkips: true },
    (source, open) => new Arranging("permutations", [open(source)], orderings(k)),
  );
}
