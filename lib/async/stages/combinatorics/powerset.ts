import { subsets } from "../../../common/combinatorics/selections.js";
import { bareStage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Arranging } from "./arranging.js";

/**
 * Cost: {@inheritDoc} An advance builds no array.
 * @example
 * await pipe([1, 2], powerset, collect); // => [[], [1], [2], [1, 2]]
 */
export function powerset<T>(source: Source<T>): AsyncIterable<T[]> {
  return bareStage(
    { name: "powerset", passesSkips: true },
    source,
    (source, open) => new Arranging("powerset", [open(source)], subsets()),
  );
}
