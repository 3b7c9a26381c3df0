import { checkRankable, reversed, type Ranked } from "../../../ordering/ranking.js";
import { isEnd } from "../../../core/cursor.js";
import { consumer } from "../../core/consumer.js";
import { pulled, type AsyncCursor } from "../../core/cursor.js";
import { awaited, complete, type Task } from "../../core/task.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { AsyncHeadHeap } from "../../handles/merging/asyncHeadHeap.js";

/** Like `ranked`, for a comparator that may return a promise. */
export function rankedWith<T>(
  name: string,
  k: number,
  compare: AsyncComparator<T>,
): (source: Source<T>) => Promise<T[]> {
  function* rank(cursor: AsyncCursor<T>): Task<T[]> {
    if (k === 0) return [];
    checkRankable(name, cursor, k);
    const heap = new AsyncHeadHeap<T, Ranked<T, T>>(reversed(compare));
    const { heads } = heap;
    for (let item, order = 0; !isEnd((item = yield* pulled(cursor))); order--) {
      if (heads.length < k) {
        yield* heap.push({ key: item, item, order });
      } else if ((yield* awaited(compare(heads[0]!.key, item))) > 0) {
        heads[0] = { key: item, item, order };
        yield* heap.sink();
      }
    }
    const items: T[] = [];
    for (; heads.length > 0; yield* heap.pop()) items.push(heads[0]!.item);
    return items.reverse();
  }
  return consumer({ name }, (cursor) => complete(rank(cursor)));
}
