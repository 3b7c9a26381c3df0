import type { AnyValue, Something } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Returns the first result of `f` that is neither `null` nor `undefined`, or `undefined` if there is none.
 *
 * Cost: one call of `f` for each item, until the result is known.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe(["id", "v12", "v13"], findMap((word) => /\d+/.exec(word)?.[0])); // => "12"
 * @category Searching
 */
export function findMap<T, R extends AnyValue>(f: (item: T) => R): (source: Iterable<T>) => Something<R> | undefined {
  checkFunction("findMap", "f", f);
  return consumer(FIND_MAP, f);
}

const FIND_MAP: ConsumerPlan<ItemCallback> = {
  name: "findMap",
  read(cursor, _name, f) {
    for (let item; !isEnd((item = cursor.pull()));) {
      const result = f(item);
      if (result !== undefined && result !== null) return result;
    }
    return undefined;
  },
};
