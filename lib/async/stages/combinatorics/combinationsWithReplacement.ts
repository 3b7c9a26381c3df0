import { selections } from "../../../common/combinatorics/selections.js";
import { checkCount } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Arranging } from "./arranging.js";

/**
 * Cost: {@inheritDoc} An advance builds no array.
 * @example
 * await pipe([1, 2], combinationsWithReplacement(2), collect); // => [[1, 1], [1, 2], [2, 2]]
 */
export function combinationsWithReplacement(k: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  const name = "combinationsWithReplacement";
  checkCount(name, "k", k);
  return stage({ name, passesSkips: true }, (source, open) => new Arranging(name, [open(source)], selections(k, 0)));
}
