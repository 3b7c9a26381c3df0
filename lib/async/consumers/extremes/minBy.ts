import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { passOrder, type Ordered } from "../../../ordering/order.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { bestBy } from "./bestOf.js";

/**
 * Returns the first item with the least key, or `undefined` if there is none.
 *
 * Cost: one call of `key` for each item.
 *
 * @throws TypeError if `key` is no function, or a second key follows it.
 * @example
 * await pipe(["ab", "c"], minBy(async (word) => word.length)); // => "c"
 * @category Searching
 */
export function minBy<T>(
  key: (item: T) => Awaitable<Ordered>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U | undefined>;
export function minBy<T>(
  key: (item: T) => Awaitable<Ordered>,
  ...more: unknown[]
): (source: Source<T>) => Promise<unknown> {
  checkFunction("minBy", "key", key);
  refuseExtra("minBy", more);
  return consumer({ name: "minBy" }, (cursor, name) => bestBy(cursor, name, passOrder(name), key));
}
