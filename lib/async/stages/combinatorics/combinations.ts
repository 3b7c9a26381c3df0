import { selections } from "../../../common/combinatorics/selections.js";
import { checkCount } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Arranging } from "./arranging.js";

/**
 * Cost: {@inheritDoc} An advance builds no array.
 * @example
 * await pipe([1, 2, 3], combinations(2), collect); // => [[1, 2], [1, 3], [2, 3]]
 */
export function combinations(k: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  checkCount("combinations", "k", k);
  return stage(
    { name: "combinations", passesSkips: true },
    (source, open) => new Arranging("combinations", [open(source)], selections(k, 1)),
  );
}
