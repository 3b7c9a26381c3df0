import type { Total } from "../../common/checks/numeric.js";
import { checkSyncFunction, refuseExtra } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import type { ItemCallback } from "../../core/plan.js";
import { totalOf } from "./totalOf.js";

/**
 * Adds up `f(item)` over all items. `f` returns numbers or bigints. The sum of no items is the number 0.
 *
 * Cost: one call of `f` for each item, O(1) memory.
 *
 * @throws TypeError if `f` is not a function or is async, returns neither a number nor a bigint, or mixes the two.
 * @throws TypeError if a second function follows `f`.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(["a", "bc"], sumBy((word) => word.length)); // => 3
 * @category Folding
 */
export function sumBy<T, N extends number | bigint>(f: (item: T) => N): (source: Iterable<T>) => Total<N, 0>;
export function sumBy<T>(f: (item: T) => unknown, ...more: unknown[]): (source: Iterable<T>) => unknown {
  checkSyncFunction("sumBy", "f", f);
  refuseExtra("sumBy", more);
  return consumer(SUM_BY, f);
}

const SUM_BY: ConsumerPlan<ItemCallback> = { name: "sumBy", read: totalOf };
