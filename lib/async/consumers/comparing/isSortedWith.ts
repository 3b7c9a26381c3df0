import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { isInOrder } from "./isInOrder.js";

/**
 * @example
 * await pipe([3, 2], isSortedWith(async (a, b) => b - a)); // => true
 */
export function isSortedWith<T>(compare: AsyncComparator<T>): (source: Source<T>) => Promise<boolean>;
export function isSortedWith<T>(
  compare: AsyncComparator<T>,
  ...more: unknown[]
): (source: Source<T>) => Promise<boolean> {
  checkFunction("isSortedWith", "compare", compare);
  refuseExtra("isSortedWith", more);
  return consumer({ name: "isSortedWith" }, (cursor) => isInOrder(cursor, compare));
}
