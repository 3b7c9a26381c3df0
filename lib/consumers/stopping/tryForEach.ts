import { isStop, type StopsOf } from "../../common/markers/stop.js";
import { checkFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Calls `f` with each item until `f` returns a `stop(value)`. Returns that stop, or `undefined` if there was none.
 *
 * Cost: one call of `f` for each item up to the stop.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe(rangeFrom(1), tryForEach((x) => (x * x > 50 ? stop(x) : undefined)))?.value; // => 8
 * @category Stopping early
 */
export function tryForEach<T, R>(f: (item: T) => R): (source: Iterable<T>) => StopsOf<R> | undefined {
  checkFunction("tryForEach", "f", f);
  return consumer(TRY_FOR_EACH, f);
}

const TRY_FOR_EACH: ConsumerPlan<ItemCallback> = {
  name: "tryForEach",
  read(cursor, _name, f) {
    for (let item; !isEnd((item = cursor.pull()));) {
      const result = f(item);
      if (isStop(result)) return result;
    }
    return undefined;
  },
};
