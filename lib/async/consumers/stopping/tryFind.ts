import { checkFunction } from "../../../core/checks.js";
import { isStop, type StopsOf } from "../../../common/markers/stop.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe([1, -1, 9], tryFind(async (x) => (x < 0 ? stop(x) : x > 5))); // => stop(-1)
 */
export function tryFind<T, R>(
  predicate: (item: T) => R,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U | StopsOf<Awaited<R>> | undefined>;
export function tryFind<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<unknown> {
  checkFunction("tryFind", "predicate", predicate);
  return consumer({ name: "tryFind" }, async (cursor) => {
    const found = await seek(cursor, predicate);
    return isStop(found?.answer) ? found.answer : found?.item;
  });
}
