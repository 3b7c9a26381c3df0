import type { Ordered } from "../../../ordering/order.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import type { Awaitable, Source } from "../../core/types.js";
import { extremesOf } from "./extremesOf.js";

/**
 * @example
 * await pipe(["ab", "c"], minMaxBy(async (word) => word.length)); // => ["c", "ab"]
 */
export function minMaxBy<T>(
  key: (item: T) => Awaitable<Ordered>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<[min: U, max: U] | undefined>;
export function minMaxBy<T>(
  key: (item: T) => Awaitable<Ordered>,
  ...more: unknown[]
): (source: Source<T>) => Promise<unknown> {
  checkFunction("minMaxBy", "key", key);
  refuseExtra("minMaxBy", more);
  return consumer({ name: "minMaxBy" }, (cursor, name) => extremesOf(cursor, name, key));
}
