import type { Narrowed, NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { orUndefined } from "../../core/cursor.js";
import type { ItemCallback } from "../../core/plan.js";
import { seek } from "./seek.js";

/**
 * Returns the first item that `predicate` accepts, or `undefined` if there is none. A type guard narrows the result.
 *
 * Cost: one call of `predicate` for each item, until the result is known.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe(rangeFrom(1), find((x) => x * x > 50)); // => 8
 * @category Searching
 */
export function find<T, S extends T>(
  predicate: (item: T) => item is S,
): <U extends T>(source: Iterable<U> & Iterable<T>) => Narrowed<U, S> | undefined;
export function find<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => U | undefined;
export function find<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => unknown {
  checkSyncFunction("find", "predicate", predicate);
  return consumer(FIND, predicate);
}

const FIND: ConsumerPlan<ItemCallback> = {
  name: "find",
  read: (cursor, _name, predicate) => orUndefined(seek(cursor, predicate)),
};
