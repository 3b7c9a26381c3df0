import type { Narrowed, NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { orUndefined } from "../../core/cursor.js";
import { BACK } from "../../core/flags.js";
import type { ItemCallback } from "../../core/plan.js";
import { withBack } from "../../core/reading/backEnd.js";
import { seek } from "./seek.js";

/**
 * Searches from the back, and returns the last item that `predicate` accepts, or `undefined` if there is none. A type
 * guard narrows the result. Also exported as `findLast`.
 *
 * Cost: one call of `predicate` for each item, until the result is known. Without a back end, it first buffers the
 * whole source.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @throws RangeError if the source has to be buffered and is known to be endless.
 * @example
 * pipe(range(1e15), rfind((x) => x % 10 === 7)); // => 999999999999997
 * @category Searching
 */
export function rfind<T, S extends T>(
  predicate: (item: T) => item is S,
): <U extends T>(source: Iterable<U> & Iterable<T>) => Narrowed<U, S> | undefined;
export function rfind<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => U | undefined;
export function rfind<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => unknown {
  checkSyncFunction("rfind", "predicate", predicate);
  return consumer(RFIND, predicate);
}

const RFIND: ConsumerPlan<ItemCallback> = {
  name: "rfind",
  read: (cursor, name, predicate) => orUndefined(seek(withBack(name, cursor), predicate, BACK)),
};
