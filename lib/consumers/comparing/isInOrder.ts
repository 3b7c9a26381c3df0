import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import type { Comparator } from "../../ordering/order.js";

/** Stops at the first item that sorts before the previous item. With `key`, it compares the items' keys. */
export function isInOrder<T, K = T>(cursor: Cursor<T>, compare: Comparator<K>, key?: (item: T) => K): boolean {
  let previous: K | End = END;
  for (let item; !isEnd((item = cursor.pull()));) {
    const current = key ? key(item) : (item as unknown as K);
    if (!isEnd(previous) && compare(previous, current) > 0) return false;
    previous = current;
  }
  return true;
}
