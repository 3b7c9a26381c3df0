import { bisection, isSeekable, sizeToBisect } from "../../common/picking/bisection.js";
import { probe } from "../../common/picking/probing.js";
import type { NoPromise } from "../../common/types.js";
import { checkSource, checkSyncFunction } from "../../core/checks.js";
import { readOnce } from "../../core/consumer.js";
import { isEnd, onlyNthOf, type Cursor, type End } from "../../core/cursor.js";
import { planned } from "../../core/plan.js";
import { preview } from "../../core/preview.js";

/**
 * Returns the index of the first item that `predicate` rejects, or the size if it rejects none. The items that it
 * accepts must come first, as those before a value do in a sorted source.
 *
 * Cost: O(log n) passes, each of one advance and one pull, where the size is exact and an array, one of the library's
 * sources or one marked {@link REUSABLE} is read through stages that pass skips on. Anything else is read once, up to
 * that item.
 *
 * @throws TypeError if `predicate` is no function.
 * @example
 * pipe([1, 3, 5, 7], partitionPoint((x) => x < 5)); // => 2
 * pipe(range(1e15), mapPure((x) => x * x), partitionPoint((square) => square < 1e20)); // => 1e10
 * @category Searching
 */
export function partitionPoint<T, Then = never>(
  predicate: (item: T) => NoPromise<Then>,
): (source: Iterable<T>) => number {
  const name = "partitionPoint";
  checkSyncFunction(name, "predicate", predicate);

  function accepts(item: T | End): unknown {
    return !isEnd(item) && predicate(item);
  }
  function countAccepted(cursor: Cursor<T>): number {
    let count = 0;
    while (accepts(cursor.pull())) count++;
    return count;
  }
  return planned(
    (source: Iterable<T>) => {
      checkSource(name, source);
      const size = isSeekable(source) && sizeToBisect(preview(source));
      if (!size) return readOnce(name, source, countAccepted);
      return probe(bisection(size), (index) => readOnce(name, source, (cursor) => accepts(onlyNthOf(cursor, index))));
    },
    { name, reading: "bisects" },
  );
}
