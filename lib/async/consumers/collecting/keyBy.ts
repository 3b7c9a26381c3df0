import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { checkFinite } from "../../../core/exhaust.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(["a", "bc", "d"], keyBy(async (word) => word.length)); // => new Map([[1, "d"], [2, "bc"]])
 */
export function keyBy<T, K>(
  key: (item: T) => K,
): <U extends T>(source: Source<U> & Source<T>) => Promise<Map<Awaited<K>, U>>;
export function keyBy<T, K>(
  key: (item: T) => Awaitable<K>,
  ...more: unknown[]
): (source: Source<T>) => Promise<Map<unknown, T>> {
  checkFunction("keyBy", "key", key);
  refuseExtra("keyBy", more);
  return consumer({ name: "keyBy" }, async (cursor, name) => {
    checkFinite(name, cursor);
    const items = new Map<K, T>();
    await each(cursor, key, (itemKey, item) => items.set(itemKey, item));
    return items;
  });
}
