import { checkInit } from "../../common/checks/foldByInit.js";
import { addToFold } from "../../common/collections.js";
import type { NoPromise } from "../../common/types.js";
import { checkFunction, checkSyncFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";

/**
 * Groups the items by `key` and folds each group with `f`, starting from a fresh `init()`. Returns a Map from each key
 * to its result. Keys are compared as a Map compares them, and are in order of first appearance.
 *
 * Cost: one call of `key` and of `f` for each item, and memory for the distinct keys. No items are buffered.
 *
 * @throws TypeError if `key`, `init` or `f` is not a function, or `key` is async.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([1, 2, 3], foldBy((x) => x % 2, () => 0, (total, x) => total + x)); // => new Map([[1, 4], [0, 2]])
 * @category Collecting
 */
export function foldBy<T, K, A, U extends T = T, Then = never>(
  key: (item: T) => NoPromise<Then, K>,
  init: () => A,
  f: (accumulator: A, item: U) => A,
): (source: Iterable<U> & Iterable<T>) => Map<K, A>;
export function foldBy<T, K, A>(
  key: (item: T) => K,
  init: () => A,
  f: (accumulator: A, item: T) => A,
): (source: Iterable<T>) => Map<K, A> {
  checkSyncFunction("foldBy", "key", key);
  checkInit(init);
  checkFunction("foldBy", "f", f);
  return consumer({
    name: "foldBy",
    read(cursor, name) {
      checkFinite(name, cursor);
      const folds = new Map<K, A>();
      for (let item; !isEnd((item = cursor.pull()));) addToFold(folds, key(item), item, init, f);
      return folds;
    },
  });
}
