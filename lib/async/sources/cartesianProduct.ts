import { tuples } from "../../common/combinatorics/tuples.js";
import { fromCursor, openAll } from "../core/pipeline.js";
import { checkSources } from "../core/sourceChecks.js";
import type { ItemsOf, Source } from "../core/types.js";
import { Arranging } from "../stages/combinatorics/arranging.js";

/**
 * Cost: {@inheritDoc} An advance builds no array.
 * @example
 * await collect(cartesianProduct([1, 2], "a")); // => [[1, "a"], [2, "a"]]
 */
export function cartesianProduct<Sources extends readonly Source<unknown>[]>(
  ...sources: Sources
): AsyncIterable<ItemsOf<Sources>>;
export function cartesianProduct(...sources: Source<unknown>[]): AsyncIterable<unknown[]> {
  checkSources("cartesianProduct", "sources", sources);
  return fromCursor(
    { name: "cartesianProduct", combines: true, passesSkips: true },
    (open) => new Arranging("cartesianProduct", openAll(sources, open), tuples()),
    sources,
  );
}
