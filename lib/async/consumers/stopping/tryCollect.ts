import { isStop, type Stop, type StopsOf } from "../../../common/markers/stop.js";
import { bareConsumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe([1, stop("bad"), 3], tryCollect); // => stop("bad")
 */
export function tryCollect<T>(source: Source<T>): Promise<Exclude<T, Stop<unknown>>[] | StopsOf<T>>;
export function tryCollect(source: Source<unknown>): Promise<unknown> {
  return bareConsumer("tryCollect", source, async (cursor) => {
    const items: unknown[] = [];
    return (await seek(cursor, (item) => isStop(item) || !items.push(item)))?.item ?? items;
  });
}
