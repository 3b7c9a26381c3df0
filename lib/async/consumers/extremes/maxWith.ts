import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import type { AsyncComparator, Awaitable, Source } from "../../core/types.js";
import { after } from "../../core/wait.js";
import { bestOf } from "./bestOf.js";

/**
 * @example
 * await pipe([2, 3, 1], maxWith(async (a, b) => b - a)); // => 1
 */
export function maxWith<T>(
  compare: AsyncComparator<T>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U | undefined>;
export function maxWith<T>(compare: AsyncComparator<T>, ...more: unknown[]): (source: Source<T>) => Promise<unknown> {
  checkFunction("maxWith", "compare", compare);
  refuseExtra("maxWith", more);
  const falling = (a: T, b: T): Awaitable<number> => after(compare(a, b), (order) => -order);
  return consumer({ name: "maxWith" }, (cursor, name) => bestOf(cursor, name, falling));
}
