import { withBack } from "../../core/reading/backEnd.js";
import { checkCount } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { BACK, nthOf, orUndefined } from "../../core/cursor.js";

/**
 * Returns the item `n` places before the last, or `undefined` if there is none: `nthBack(0)` is the last item.
 *
 * Cost: one advance and one pull, from the back. Without a back end, it first buffers the whole source.
 *
 * @throws RangeError if `n` is not a non-negative integer.
 * @throws RangeError if it has to buffer a source that is known to be endless.
 * @example
 * pipe(range(1e15), nthBack(2)); // => 999999999999997
 * @category Searching
 */
export function nthBack(n: number): <T>(source: Iterable<T>) => T | undefined {
  checkCount("nthBack", "n", n);
  return consumer({ name: "nthBack" }, (cursor, name) => orUndefined(nthOf(withBack(name, cursor), n, BACK)));
}
