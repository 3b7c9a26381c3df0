import { consumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { passOrder, type Comparator, type Direction } from "../../ordering/order.js";
import { checkRankable, Ranking } from "../../ordering/ranking.js";

/** Makes a consumer that returns the first `k` items in sorted order. With `key`, it compares the items' keys. */
export function ranked<T, K = T>(
  name: string,
  k: number,
  order: Comparator<K> | Direction,
  key?: (item: T) => K,
): (source: Iterable<T>) => T[] {
  return consumer({
    name,
    read(cursor) {
      if (k === 0) return [];
      checkRankable(name, cursor, k);
      const ranking = new Ranking<T, K>(k, typeof order === "function" ? order : passOrder(name, order));
      for (let item; !isEnd((item = cursor.pull()));) ranking.offer(key ? key(item) : item, item);
      return ranking.drain();
    },
  });
}
