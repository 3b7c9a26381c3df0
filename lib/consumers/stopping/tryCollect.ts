import { bareConsumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { isStop, type Stop, type StopsOf } from "../../common/markers/stop.js";

/**
 * Returns the items in a new array, unless one is a `stop(value)`: then it reads no further and returns that stop. A
 * source that is endless must come to a stop.
 *
 * Cost: O(n) time and memory.
 *
 * @example
 * const parse = (text: string) => (/^\d+$/.test(text) ? Number(text) : stop(text));
 * pipe(["1", "2"], map(parse), tryCollect); // => [1, 2]
 * isStop(pipe(["1", "x"], map(parse), tryCollect)); // => true
 * @category Stopping early
 */
export function tryCollect<T>(source: Iterable<T>): Exclude<T, Stop<unknown>>[] | StopsOf<T>;
export function tryCollect(source: Iterable<unknown>): unknown {
  return bareConsumer("tryCollect", source, (cursor) => {
    const items: unknown[] = [];
    for (let item; !isEnd((item = cursor.pull()));) {
      if (isStop(item)) return item;
      items.push(item);
    }
    return items;
  });
}
