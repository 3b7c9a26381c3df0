import { addToObject, type ObjectOf } from "../../../common/collections.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { fill } from "./fill.js";

/**
 * @example
 * await pipe(["a", "bc"], map(async (word) => [word, word.length] as const), toObject); // => { a: 1, bc: 2 }
 */
export function toObject<E extends readonly [PropertyKey, unknown]>(source: Source<E>): Promise<ObjectOf<E>> {
  return bareConsumer("toObject", source, (cursor, name) => fill(cursor, name, {}, addToObject)) as Promise<
    ObjectOf<E>
  >;
}
