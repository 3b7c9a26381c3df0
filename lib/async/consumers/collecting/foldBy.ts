import { checkInit } from "../../../common/checks/foldByInit.js";
import { checkFunction } from "../../../core/checks.js";
import { checkFinite } from "../../../core/exhaust.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Awaitable, Source } from "../../core/types.js";
import { after } from "../../core/wait.js";

/**
 * {@inheritDoc} The results of `key`, `init` and `f` are awaited.
 * @example
 * await pipe([1, 2, 3], foldBy((x) => x % 2, () => 0, async (total, x) => total + x)); // => new Map([[1, 4], [0, 2]])
 */
export function foldBy<T, K, A, U extends T = T>(
  key: (item: T) => K,
  init: () => Awaitable<A>,
  f: (accumulator: A, item: U) => Awaitable<A>,
): (source: Source<U> & Source<T>) => Promise<Map<Awaited<K>, A>>;
export function foldBy<T, K, A>(
  key: (item: T) => Awaitable<K>,
  init: () => Awaitable<A>,
  f: (accumulator: A, item: T) => Awaitable<A>,
): (source: Source<T>) => Promise<Map<unknown, A>> {
  checkFunction("foldBy", "key", key);
  checkInit(init);
  checkFunction("foldBy", "f", f);
  return consumer({ name: "foldBy" }, async (cursor, name) => {
    checkFinite(name, cursor);
    const folds = new Map<K, A>();
    function add(itemKey: K, item: T): unknown {
      const folded = folds.has(itemKey) ? f(folds.get(itemKey) as A, item) : after(init(), (start) => f(start, item));
      return after(folded, (value) => folds.set(itemKey, value));
    }
    await each(cursor, (item) => after(key(item), (itemKey) => add(itemKey, item)));
    return folds;
  });
}
