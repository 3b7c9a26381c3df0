import { addToMap } from "../../../common/collections.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { fill } from "./fill.js";

/**
 * @example
 * await pipe(["a"], enumerate, toMap); // => new Map([[0, "a"]])
 */
export function toMap<E extends readonly [unknown, unknown]>(source: Source<E>): Promise<Map<E[0], E[1]>> {
  return bareConsumer("toMap", source, (cursor, name) => fill(cursor, name, new Map<E[0], E[1]>(), addToMap));
}
