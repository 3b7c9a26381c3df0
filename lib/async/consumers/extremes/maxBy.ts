import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { FALLING, passOrder, type Ordered } from "../../../ordering/order.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { bestBy } from "./bestOf.js";

/**
 * @example
 * await pipe(["ab", "c"], maxBy(async (word) => word.length)); // => "ab"
 */
export function maxBy<T>(
  key: (item: T) => Awaitable<Ordered>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U | undefined>;
export function maxBy<T>(
  key: (item: T) => Awaitable<Ordered>,
  ...more: unknown[]
): (source: Source<T>) => Promise<unknown> {
  checkFunction("maxBy", "key", key);
  refuseExtra("maxBy", more);
  return consumer({ name: "maxBy" }, (cursor, name) => bestBy(cursor, name, passOrder(name, FALLING), key));
}
