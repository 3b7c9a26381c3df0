import { checkRandom } from "../../../common/picking/chance.js";
import { sampling } from "../../../common/picking/sampling.js";
import { checkLimit } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { nthOf, type AsyncCursor } from "../../core/cursor.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { probe } from "./probe.js";

/**
 * Returns `k` items chosen uniformly at random, in source order, or all if there are fewer. The rest are passed over.
 * `random` is a function like `Math.random`, and is not awaited. It rejects with a RangeError if the source is known to
 * be endless, or has more than 2^53 − 1 items.
 *
 * Cost: it produces `k` items where the size is exact, and about `k * (1 + ln(n / k))` of `n` otherwise, with one
 * advance before each. It holds `k` items.
 *
 * @throws RangeError if `k` is not a non-negative integer.
 * @example
 * (await pipe(range(1e15), sample(3))).length; // => 3
 * @category Searching
 */
export function sample(k: number, random: () => number = Math.random): <T>(source: Source<T>) => Promise<T[]> {
  checkLimit("sample", "k", k);
  const draw = checkRandom("sample", random);
  return consumer({ name: "sample" }, <T>(cursor: AsyncCursor<T>) =>
    probe(sampling<T>(k, draw, cursor), (gap) => complete(nthOf(cursor, gap))),
  );
}
