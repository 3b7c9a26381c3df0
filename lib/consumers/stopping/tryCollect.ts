import { isStop, type Stop, type StopsOf } from "../../common/markers/stop.js";
import { consumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";

/**
 * Returns the items in a new array. If an item is a `stop(value)`, it reads no further and returns that stop instead.
 * The source may be endless only if it yields a stop.
 *
 * Cost: O(n) time and memory.
 *
 * @example
 * const parse = (text: string) => (/^\d+$/.test(text) ? Number(text) : stop(text));
 * pipe(["1", "2"], map(parse), tryCollect); // => [1, 2]
 * isStop(pipe(["1", "x"], map(parse), tryCollect)); // => true
 * @category Stopping early
 * @function
 */
export const tryCollect: <T>(source: Iterable<T>) => Exclude<T, Stop<unknown>>[] | StopsOf<T> =
  /* @__PURE__ */ consumer({
    name: "tryCollect",
    isBare: true,
    read(cursor) {
      const items: unknown[] = [];
      for (let item; !isEnd((item = cursor.pull()));) {
        if (isStop(item)) return item;
        items.push(item);
      }
      return items;
    },
  });
