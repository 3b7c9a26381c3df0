import type { ItemOf } from "../common/types.js";
import { Pipeline } from "../core/pipeline.js";
import { checkSources } from "../core/reading/openAll.js";
import { CHAIN } from "../stages/combining/chain.js";

/**
 * Yields the items of each of `sources` in turn. It is `chain` as a source.
 *
 * Each part is opened only when it is reached. Until then, a later part that reads a custom iterable has no size and no
 * back end, unless that iterable is marked {@link REUSABLE}. An early exit or an error also closes each later part that
 * is an iterator, or a pipeline over one. Wrap a part in `byRef` to keep it open.
 *
 * Cost: O(1) for each item and for each part, however deeply `concat` calls are nested. An advance is one advance of
 * each part that it reaches.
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
