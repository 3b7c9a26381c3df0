import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { checkFinite } from "../../../core/exhaust.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * Makes a Map from each key to the last item that has it.
 *
 * Cost: one call of `key` for each item, and memory for each key.
 *
 * @throws TypeError if `key` is no function, or a second key follows it.
 * @example
 * await pipe(["a", "bc", "d"], keyBy(async (word) => word.length)); // => new Map([[1, "d"], [2, "bc"]])
 * @category Collecting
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
