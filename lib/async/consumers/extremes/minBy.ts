import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { passOrder, type Ordered } from "../../../ordering/order.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { bestBy } from "./bestOf.js";

/**
 * @example
 * await pipe(["ab", "c"], minBy(async (word) => word.length)); // => "c"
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
