import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { checkFinite } from "../../../core/exhaust.js";
import { addToCount } from "../../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(["a", "bc", "d"], countBy(async (word) => word.length)); // => new Map([[1, 2], [2, 1]])
 */
export function countBy<T, K>(key: (item: T) => K): (source: Source<T>) => Promise<Map<Awaited<K>, number>>;
export function countBy<T, K>(
  key: (item: T) => Awaitable<K>,
  ...more: unknown[]
): (source: Source<T>) => Promise<Map<unknown, number>> {
  checkFunction("countBy", "key", key);
  refuseExtra("countBy", more);
  return consumer({ name: "countBy" }, async (cursor, name) => {
    checkFinite(name, cursor);
    const counts = new Map<K, number>();
    await each(cursor, key, (itemKey) => addToCount(counts, itemKey));
    return counts;
  });
}
