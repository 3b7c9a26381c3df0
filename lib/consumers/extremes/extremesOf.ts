import { isEnd, type Cursor } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";
import { Extremes } from "../../ordering/extremes.js";
import type { Comparator } from "../../ordering/order.js";

/** Like `bestOf`, but finds the least and the greatest item in one pass. */
export function extremesOf<T, K = T>(
  cursor: Cursor<T>,
  name: string,
  rising: Comparator<K>,
  falling: Comparator<K>,
  key?: (item: T) => K,
): [T, T] | undefined {
  checkFinite(name, cursor);
  const extremes = new Extremes<T, K>(rising, falling);
  for (let item; !isEnd((item = cursor.pull()));) extremes.offer(key ? key(item) : (item as unknown as K), item);
  return extremes.result();
}
