import { checkCount } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { nthOf, orUndefined } from "../../core/cursor.js";
import { BACK } from "../../core/flags.js";
import { withBack } from "../../core/reading/backEnd.js";

/**
 * Returns the item `n` places before the last, or `undefined` if there is none: `nthBack(0)` is the last item.
 *
 * Cost: one advance and one pull, from the back. Without a back end, it first buffers the whole source.
 *
 * @throws RangeError if `n` is not a non-negative integer.
 * @throws RangeError if the source has to be buffered and is known to be endless.
 * @example
 * pipe(range(1e15), nthBack(2)); // => 999999999999997
 * @category Searching
 */
export function nthBack(n: number): <T>(source: Iterable<T>) => T | undefined {
  checkCount("nthBack", "n", n);
  return consumer(NTH_BACK, n);
}

const NTH_BACK: ConsumerPlan<number> = {
  name: "nthBack",
  read: (cursor, name, n) => orUndefined(nthOf(withBack(name, cursor), n, BACK)),
};
