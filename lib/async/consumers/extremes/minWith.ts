import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { bestOf } from "./bestOf.js";

/**
 * @example
 * await pipe([2, 3, 1], minWith(async (a, b) => b - a)); // => 3
 */
export function minWith<T>(
  compare: AsyncComparator<T>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U | undefined>;
export function minWith<T>(compare: AsyncComparator<T>, ...more: unknown[]): (source: Source<T>) => Promise<unknown> {
  checkFunction("minWith", "compare", compare);
  refuseExtra("minWith", more);
  return consumer({ name: "minWith" }, (cursor, name) => bestOf(cursor, name, compare));
}
