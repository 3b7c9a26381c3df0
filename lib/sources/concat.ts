import type { ItemOf } from "../common/types.js";
import { Pipeline } from "../core/pipeline.js";
import { checkSources } from "../core/reading/openAll.js";
import { CHAIN } from "../stages/combining/chain.js";

/**
 * Yields the items of each source in turn: the source form of `chain`. A part is opened when it is reached, so a later
 * part that reads a foreign iterable has no size and no back end until then. An early exit or an error also closes each
 * later part that is an iterator, or a pipeline over one. `byRef` keeps it open.
 *
 * Cost: O(1) for each item and for each part, however deeply they are nested. An advance is one advance of each part
 * that it reaches.
 *
 * @throws TypeError if one of `sources` is not iterable.
 * @example
 * collect(concat([1, 2], range(3, 5), [5])); // => [1, 2, 3, 4, 5]
 * @category Sources
 */
export function concat<Sources extends readonly Iterable<unknown>[]>(
  ...sources: Sources
): Iterable<ItemOf<Sources[number]>>;
export function concat(...sources: Iterable<unknown>[]): Iterable<unknown> {
  checkSources("concat", "sources", sources);
  return new Pipeline(CHAIN, sources[0] ?? [], sources.slice(1));
}
