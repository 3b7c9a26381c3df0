import { checkRandom } from "../../common/picking/chance.js";
import { probe } from "../../common/picking/probing.js";
import { sampling } from "../../common/picking/sampling.js";
import { checkLimit } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { nthOf, type Cursor } from "../../core/cursor.js";

/**
 * Returns `k` items chosen uniformly at random, in source order, or all if there are fewer. The rest are passed over.
 * For the same choice each time, give a seeded `random`: a function like `Math.random`.
 *
 * Cost: it produces `k` items where the size is exact, and about `k * (1 + ln(n / k))` of `n` otherwise, with one
 * advance before each. It holds `k` items.
 *
 * @throws RangeError if `k` is not a non-negative integer, if `random` gives a number that `Math.random` could not, or
 * if the source is known to be endless or has more than 2^53 − 1 items.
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
