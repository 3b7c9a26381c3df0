import type { Beats } from "../../common/ordering/extremes.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";

/** Is `bestOf` for the least and the greatest item at once. */
export function extremesOf<T, K = T>(
  cursor: Cursor<T>,
  name: string,
  beatsLeast: Beats<K>,
  beatsGreatest: Beats<K>,
  key?: (item: T) => K,
): [T, T] | undefined {
  checkFinite(name, cursor);
  const first = cursor.pull();
  if (isEnd(first)) return undefined;
  let least = first;
  let greatest = first;
  let leastKey = key ? key(first) : (first as unknown as K);
  let greatestKey = leastKey;
  for (let item; !isEnd((item = cursor.pull()));) {
    const itemKey = key ? key(item) : (item as unknown as K);
    if (beatsLeast(itemKey, leastKey, name)) {
      least = item;
      leastKey = itemKey;
    }
    if (beatsGreatest(itemKey, greatestKey, name)) {
      greatest = item;
      greatestKey = itemKey;
    }
  }
  return [least, greatest];
}
