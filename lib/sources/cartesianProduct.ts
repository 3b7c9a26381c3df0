import { Arrangements } from "../common/combinatorics/arrangements.js";
import { tuples } from "../common/combinatorics/tuples.js";
import type { ItemsOf } from "../common/types.js";
import type { Cursor } from "../core/cursor.js";
import { sourceOf, type Open } from "../core/pipeline.js";
import { checkSources, openAll } from "../core/reading/openAll.js";

/**
 * Yields every way to take one item from each source, as fresh arrays. The last source varies fastest, as in nested
 * loops. With no sources, it yields one empty array.
 *
 * Cost: the first pull or advance buffers every source. After that, each array costs O(k) for k sources, however many
 * were skipped before it.
 *
 * @throws TypeError if one of `sources` is not iterable.
 * @throws RangeError at the first pull if one of `sources` is known to be endless.
 * @example
 * collect(cartesianProduct([1, 2], "ab")); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
 * @category Combinatorics
 */
export function cartesianProduct<Sources extends readonly Iterable<unknown>[]>(
  ...sources: Sources
): Iterable<ItemsOf<Sources>>;
export function cartesianProduct(...sources: Iterable<unknown>[]): Iterable<unknown[]> {
  const name = "cartesianProduct";
  checkSources(name, "sources", sources);
  const make = (_: unknown, open: Open): Cursor<unknown> => new Arrangements(name, openAll(sources, open), tuples());
  return sourceOf({ name, combines: true, passesSkips: true, make }, sources);
}
