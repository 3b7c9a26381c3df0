import { checkSources } from "../core/sourceChecks.js";
import type { ItemOf, Source } from "../core/types.js";
import { chainOf } from "../stages/combining/chain.js";

/**
 * Yields the items of each source in turn: the source form of `chain`. An early exit or an error also closes each
 * later part that is a stream, an iterator or a pipeline over one. `byRef` keeps it open.
 *
 * Cost: O(1) for each item and for each part. An advance is one advance of each part that it reaches.
 *
 * @throws TypeError if one of `sources` is no source.
 * @example
 * await collect(concat([1], range(2, 4))); // => [1, 2, 3]
 * @category Sources
 */
export function concat<Sources extends readonly Source<unknown>[]>(
  ...sources: Sources
): AsyncIterable<ItemOf<Sources[number]>>;
export function concat(...sources: Source<unknown>[]): AsyncIterable<unknown> {
  checkSources("concat", "sources", sources);
  return chainOf(sources.slice(1))(sources[0] ?? []);
}
