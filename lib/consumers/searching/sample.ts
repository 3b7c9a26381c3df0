import { checkRandom } from "../../common/picking/chance.js";
import { probe } from "../../common/picking/probing.js";
import { sampling } from "../../common/picking/sampling.js";
import { checkLimit } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { nthOf, type Cursor } from "../../core/cursor.js";

/**
 * Returns `k` items chosen uniformly at random, in source order. If there are fewer than `k`, it returns them all. To
 * get the same sample each time, pass a seeded `random` that returns numbers as `Math.random` does.
 *
 * Cost: if the size is exact, it produces `k` items and skips the rest. Otherwise it produces about
 * `k * (1 + ln(n / k))` of the `n` items. It makes one advance before each, and buffers `k` items.
 *
 * @throws RangeError if `k` is neither a non-negative integer nor Infinity, if `random` returns a number that is not at
 * least 0 and less than 1, or if the source is known to be endless or has more than 2^53 − 1 items.
 * @example
 * pipe(range(52), combinations(5), sample(3)).length; // => 3
 * pipe(["a", "b"], sample(5)); // => ["a", "b"]
 * @category Searching
 */
export function sample(k: number, random: () => number = Math.random): <T>(source: Iterable<T>) => T[] {
  checkLimit("sample", "k", k);
  const draw = checkRandom("sample", random);
  return consumer({
    name: "sample",
    read: <T>(cursor: Cursor<T>) => probe(sampling<T>(k, draw, cursor), (gap) => nthOf(cursor, gap)),
  });
}
