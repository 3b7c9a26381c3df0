import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { fill } from "./fill.js";

/**
 * @example
 * await pipe([1, Promise.resolve(2)], collect); // => [1, 2]
 */
export function collect<T>(source: Source<T>): Promise<T[]> {
  return bareConsumer("collect", source, (cursor, name) =>
    fill<T, T[]>(cursor, name, [], (items, item) => items.push(item)),
  );
}
