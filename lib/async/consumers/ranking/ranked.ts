import { passOrder, type Direction } from "../../../ordering/order.js";
import { checkRankable, Ranking } from "../../../ordering/ranking.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/** Makes a consumer of the `k` items whose keys come first in natural order. */
export function ranked<T>(
  name: string,
  k: number,
  direction: Direction,
  key: (item: T) => unknown = (item) => item,
): (source: Source<T>) => Promise<T[]> {
  return consumer({ name }, async (cursor) => {
    if (k === 0) return [];
    checkRankable(name, cursor, k);
    const ranking = new Ranking<T, unknown>(k, passOrder(name, direction));
    await each(cursor, key, (itemKey, item) => ranking.offer(itemKey, item));
    return ranking.drain();
  });
}
