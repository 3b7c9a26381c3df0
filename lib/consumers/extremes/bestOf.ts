import type { Comparator } from "../../ordering/order.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";

/** Reads to the end and returns the item that a stable sort would put first. With `key`, it compares the items' keys. */
export function bestOf<T, K = T>(
  cursor: Cursor<T>,
  name: string,
  compare: Comparator<K>,
  key?: (item: T) => K,
): T | undefined {
  checkFinite(name, cursor);
  const first = cursor.pull();
  if (isEnd(first)) return undefined;
  let best = first;
  let bestKey = key ? key(first) : (first as unknown as K);
  for (let item; !isEnd((item = cursor.pull()));) {
    const itemKey = key ? key(item) : (item as unknown as K);
    if (!(compare(bestKey, itemKey) > 0)) continue;
    best = item;
    bestKey = itemKey;
  }
  return best;
}
