import { checkCount } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { onlyNthOf, orUndefined } from "../../core/cursor.js";

/**
 * Returns the item at index `n`, or `undefined` if there is none. The items before it are never produced.
 *
 * Cost: one advance and one pull.
 *
 * @throws RangeError if `n` is not a non-negative integer.
 * @example
 * pipe(rangeFrom(0, 2), nth(1e12)); // => 2e12
 * @category Searching
 */
export function nth(n: number): <T>(source: Iterable<T>) => T | undefined {
  checkCount("nth", "n", n);
  return consumer(NTH, n);
}

const NTH: ConsumerPlan<number> = {
  name: "nth",
  read: (cursor, _name, n) => orUndefined(onlyNthOf(cursor, n)),
};
