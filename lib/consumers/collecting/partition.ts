import type { Narrowed, NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import { checkFits } from "../../core/exhaust.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Returns two arrays in source order: the items that `predicate` accepts, and the items that it rejects. A type guard
 * narrows both.
 *
 * Cost: one call of `predicate` for each item, O(n) memory.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @throws RangeError if the source is known to be endless, or too long for an array.
 * @example
 * pipe(range(5), partition((x) => x % 2 === 0)); // => [[0, 2, 4], [1, 3]]
 * @category Collecting
 */
export function partition<T, S extends T>(
  predicate: (item: T) => item is S,
): <U extends T>(source: Iterable<U> & Iterable<T>) => [accepted: Narrowed<U, S>[], rejected: Exclude<U, S>[]];
export function partition<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): <U extends T>(source: Iterable<U> & Iterable<T>) => [accepted: U[], rejected: U[]];
export function partition<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => [unknown[], unknown[]] {
  checkSyncFunction("partition", "predicate", predicate);
  return consumer(PARTITION, predicate);
}

const PARTITION: ConsumerPlan<ItemCallback> = {
  name: "partition",
  read(cursor, name, predicate) {
    checkFits(name, cursor);
    const array = takeArray(cursor);
    const [accepted, rejected]: [never[], never[]] = [[], []];
    for (let at = 0, item; !isEnd((item = at < array.length ? array[at++]! : cursor.pull()));) {
      if (predicate(item)) accepted[accepted.length] = item;
      else rejected[rejected.length] = item;
    }
    return [accepted, rejected];
  },
};
