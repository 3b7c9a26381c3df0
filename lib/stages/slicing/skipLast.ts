import { sizeWithout } from "../../common/arithmetic/sizes.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { checkCount } from "../../core/checks.js";
import type { Cursor } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import { reliedSize } from "../../core/reliance.js";
import { stage } from "../../core/stage.js";
import { Sliding } from "../grouping/sliding.js";
import { CutAtTail } from "./cutAtTail.js";
import { NO_HINT, taking } from "./take.js";

/**
 * Yields all but the last `n` items.
 *
 * Cost: if the size is exact, it works like `take` and never reads the last `n` items. Otherwise it reads `n` items
 * ahead and buffers them. An advance is one advance of the source. It has a back end if the source has a back end and
 * an exact size.
 *
 * @throws RangeError if `n` is not a non-negative integer.
 * @example
 * pipe(range(5), skipLast(2), collect); // => [0, 1, 2]
 * @category Slicing
 */
export function skipLast(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  checkCount("skipLast", "n", n);
  return stage(SKIP_LAST, n);
}

const SKIP_LAST: StagePlan<number> = {
  name: "skipLast",
  reading: "holds",
  make: (source, open, n) =>
    new CutAtTail(
      open(source),
      (cursor) => withoutTail(cursor, n),
      (size) => sizeWithout(size, n),
      (count) => count + n,
    ),
};

function withoutTail<T>(source: Cursor<T>, n: number): Cursor<T> {
  const size = n > 0 ? reliedSize(source) : source.bound(LOWER);
  if (size === source.bound(UPPER)) return taking(source, sizeWithout(size, n), NO_HINT);
  return new Sliding("skipLast", source, n, (held) => held.at(0));
}
