import { bisection, isSeekable, sizeToBisect } from "../../common/picking/bisection.js";
import { probe } from "../../common/picking/probing.js";
import type { NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { readOnce, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd, onlyNthOf, type Cursor } from "../../core/cursor.js";
import { checkInput } from "../../core/pipeline.js";
import { planned, type ItemCallback } from "../../core/plan.js";
import { preview } from "../../core/preview.js";
import { isPlainArray } from "../../core/reading/openPart.js";

/**
 * Returns the index of the first item that `predicate` rejects, or the number of items if it rejects none. All accepted
 * items must come before all rejected items, as with `(x) => x < 5` over sorted numbers.
 *
 * Cost: O(log n) passes, each with one advance and one pull, if a binary search is possible. Otherwise the source is
 * read once, up to the first rejected item. A binary search needs an exact size and stages that pass skips on. It also
 * needs a source that can be read again: an array, one of the library's sources, or a source marked {@link REUSABLE}.
 *
 * @throws TypeError if `predicate` is not a function or is async.
 * @example
 * pipe([1, 3, 5, 7], partitionPoint((x) => x < 5)); // => 2
 * pipe(range(1e15), mapPure((x) => x * x), partitionPoint((square) => square < 1e20)); // => 1e10
 * @category Searching
 */
export function partitionPoint<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): (source: Iterable<T>) => number {
  checkSyncFunction("partitionPoint", "predicate", predicate);
  return planned((source: Iterable<T>) => pointOf(source, predicate), PARTITION_POINT, predicate);
}

const PARTITION_POINT: ConsumerPlan<ItemCallback> = {
  name: "partitionPoint",
  reading: "bisects",
  read(cursor, _name, predicate) {
    let count = 0;
    for (let item; !isEnd((item = cursor.pull())) && predicate(item);) count++;
    return count;
  },
};

function pointOf(source: Iterable<unknown>, predicate: ItemCallback): number {
  checkInput(PARTITION_POINT, source);
  if (isPlainArray(source))
    return probe(bisection(source.length), (index) => index < source.length && predicate(source[index] as never));
  const size = isSeekable(source) && sizeToBisect(preview(source));
  if (!size) return readOnce(PARTITION_POINT, source, predicate) as number;
  function read(cursor: Cursor<never>, _name: string, index: number): unknown {
    const item = onlyNthOf(cursor, index);
    return !isEnd(item) && predicate(item as never);
  }
  return probe(bisection(size), (index) => readOnce({ name: PARTITION_POINT.name, read }, source, index));
}
