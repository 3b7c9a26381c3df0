import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import type { Comparator } from "../../ordering/order.js";

/** Reads up to the first item that belongs before the one ahead of it. With `key`, it compares the items' keys. */
export function isInOrder<T, K = T>(cursor: Cursor<T>, compare: Comparator<K>, key?: (item: T) => K): boolean {
  let previous: K | End = END;
  for (let item; !isEnd((item = cursor.pull()));) {
    const current = key ? key(item) : (item as unknown as K);
    if (!isEnd(previous) && compare(previous, current) > 0) return false;
    previous = current;
  }
  return true;
}
