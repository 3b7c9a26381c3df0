import { addToSet } from "../../../common/collections.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { fill } from "./fill.js";

/**
 * @example
 * await pipe([1, 2, 1], toSet); // => new Set([1, 2])
 */
export function toSet<T>(source: Source<T>): Promise<Set<T>> {
  return bareConsumer("toSet", source, (cursor, name) => fill(cursor, name, new Set<T>(), addToSet));
}
