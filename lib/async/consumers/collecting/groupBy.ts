import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { checkFits } from "../../../core/exhaust.js";
import { addToGroup } from "../../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * @example
 * await pipe([1, 2, 3], groupBy(async (x) => x % 2)); // => new Map([[1, [1, 3]], [0, [2]]])
 */
export function groupBy<T, K>(
  key: (item: T) => K,
): <U extends T>(source: Source<U> & Source<T>) => Promise<Map<Awaited<K>, U[]>>;
export function groupBy<T, K>(
  key: (item: T) => Awaitable<K>,
  ...more: unknown[]
): (source: Source<T>) => Promise<Map<unknown, T[]>> {
  checkFunction("groupBy", "key", key);
  refuseExtra("groupBy", more);
  return consumer({ name: "groupBy" }, async (cursor, name) => {
    checkFits(name, cursor);
    const groups = new Map<K, T[]>();
    await each(cursor, key, (itemKey, item) => addToGroup(groups, itemKey, item));
    return groups;
  });
}
