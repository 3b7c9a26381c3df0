import { isEnd, type Cursor } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import { checkFinite } from "../../core/exhaust.js";
import { passOrder, type Comparator, type Direction } from "../../ordering/order.js";

/**
 * Reads to the end and returns the item that a stable sort would put first, by a comparator or in natural order. With
 * `key`, it compares the items' keys.
 */
export function bestOf<T, K = T>(
  cursor: Cursor<T>,
  name: string,
  order: Comparator<K> | Direction,
  key?: (item: T) => K,
): T | undefined {
  checkFinite(name, cursor);
  const array = takeArray(cursor);
  const first = array.length > 0 ? array[0]! : cursor.pull();
  if (isEnd(first)) return undefined;
  const compare = typeof order === "function" ? order : passOrder(name, order);
  const sign = typeof order === "function" ? NaN : order;
  let best = first;
  let bestKey = key ? key(first) : (first as unknown as K);
  for (let at = 1, item; !isEnd((item = at < array.length ? array[at++]! : cursor.pull()));) {
    const itemKey = key === undefined ? (item as unknown as K) : key(item);
    // Most keys are numbers that do not beat the best so far, so rule those out without calling `compare`.
    if (typeof itemKey === "number" && typeof bestKey === "number" && sign * bestKey <= sign * itemKey) continue;
    if (!(compare(bestKey, itemKey) > 0)) continue;
    best = item;
    bestKey = itemKey;
  }
  return best;
}
