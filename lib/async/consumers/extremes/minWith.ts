import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { bestOf } from "./bestOf.js";

/**
 * Returns the first item that is least by `compare`, or `undefined` if there is none.
 *
 * Cost: one call of `compare` for each item after the first.
 *
 * @throws TypeError if `compare` is no function, or a second function follows it.
 * @example
 * await pipe([2, 3, 1], minWith(async (a, b) => b - a)); // => 3
 * @category Searching
 */
export function minWith<T>(
  compare: AsyncComparator<T>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U | undefined>;
export function minWith<T>(compare: AsyncComparator<T>, ...more: unknown[]): (source: Source<T>) => Promise<unknown> {
  checkFunction("minWith", "compare", compare);
  refuseExtra("minWith", more);
  return consumer({ name: "minWith" }, (cursor, name) => bestOf(cursor, name, compare));
}
