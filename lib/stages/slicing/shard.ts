import { checkCount, checkPositive, fail } from "../../core/checks.js";
import { stage } from "../../core/stage.js";
import { skipping } from "./skip.js";
import { striding } from "./stepBy.js";

/**
 * Yields one of `count` equal shares: the items at `index`, `index + count`, `index + 2 * count` and so on. The other
 * shares' items are skipped without being produced.
 *
 * Cost: one advance and one pull of the source for each item. An advance is O(1) advances of the source.
 *
 * @throws RangeError if `count` is not a positive integer, or `index` is not an integer from 0 to `count - 1`.
 * @example
 * pipe(range(10), shard(1, 3), collect); // => [1, 4, 7]
 * @category Slicing
 */
export function shard(index: number, count: number): <T>(source: Iterable<T>) => Iterable<T> {
  checkCount("shard", "index", index);
  checkPositive("shard", "count", count);
  if (index >= count) fail(RangeError, "shard", "index", `less than count (${count})`, index);
  return stage({
    name: "shard",
    passesSkips: true,
    make: (source, open) => striding(skipping(open(source), index), count),
  });
}
