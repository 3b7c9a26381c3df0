import { checkSources } from "../core/sourceChecks.js";
import type { ItemOf, Source } from "../core/types.js";
import { chainOf } from "../stages/combining/chain.js";

/**
 * @example
 * await collect(concat([1], range(2, 4))); // => [1, 2, 3]
 */
export function concat<Sources extends readonly Source<unknown>[]>(
  ...sources: Sources
): AsyncIterable<ItemOf<Sources[number]>>;
export function concat(...sources: Source<unknown>[]): AsyncIterable<unknown> {
  checkSources("concat", "sources", sources);
  return chainOf(sources.slice(1))(sources[0] ?? []);
}
