import { isStop, type StopsOf } from "../../common/markers/stop.js";
import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Like `find`, but if `predicate` returns a `stop(value)`, it ends early and returns that stop.
 *
 * Cost: one call of `predicate` for each item, until the result is known.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * const isLarge = (text: string) => (/^\d+$/.test(text) ? Number(text) > 9 : stop(text));
 * pipe(["1", "20", "x"], tryFind(isLarge)); // => "20"
 * isStop(pipe(["1", "x", "20"], tryFind(isLarge))); // => true
 * @category Stopping early
 */
export function tryFind<T, R, Then = never>(
  predicate: (item: T) => NoPromise<Then, R>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => U | StopsOf<R> | undefined;
export function tryFind<T, R>(predicate: (item: T) => R): (source: Iterable<T>) => unknown {
  checkSyncFunction("tryFind", "predicate", predicate);
  return consumer(TRY_FIND, predicate);
}

const TRY_FIND: ConsumerPlan<ItemCallback> = {
  name: "tryFind",
  read(cursor, _name, predicate) {
    for (let item; !isEnd((item = cursor.pull()));) {
      const verdict = predicate(item);
      if (verdict) return isStop(verdict) ? verdict : item;
    }
    return undefined;
  },
};
