import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { fill } from "./fill.js";

/**
 * Returns the items in a new array. It rejects with a RangeError if the source is known to be endless or too long.
 *
 * Cost: O(n) time and memory.
 *
 * @example
 * await pipe([1, Promise.resolve(2)], collect); // => [1, 2]
 * @category Collecting
 */
export function collect<T>(source: Source<T>): Promise<T[]> {
  return bareConsumer("collect", source, (cursor, name) =>
    fill<T, T[]>(cursor, name, [], (items, item) => items.push(item)),
  );
}
