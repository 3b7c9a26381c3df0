import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { isInOrder } from "./isInOrder.js";

/**
 * @example
 * await pipe([2, 4, 1], isPartitioned(async (x) => x % 2 === 0)); // => true
 */
export function isPartitioned<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<boolean> {
  checkFunction("isPartitioned", "predicate", predicate);
  return consumer({ name: "isPartitioned" }, (cursor) => isInOrder(cursor, (a, b) => Number(!a && !!b), predicate));
}
