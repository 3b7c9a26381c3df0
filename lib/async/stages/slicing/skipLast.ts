import { sizeWithout } from "../../../common/arithmetic/sizes.js";
import { checkCount } from "../../../core/checks.js";
import { LOWER, UPPER } from "../../../core/bounds.js";
import { reliedSize } from "../../../core/reliance.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { PassingStage } from "../../core/types.js";
import { Sliding } from "../grouping/sliding.js";
import { NO_HINT, Take } from "./take.js";

/**
 * @example
 * await pipe([1, 2, 3], skipLast(1), collect); // => [1, 2]
 */
export function skipLast(n: number): PassingStage {
  checkCount("skipLast", "n", n);
  const resize = (size: number): number => sizeWithout(size, n);
  function withoutTail<T>(source: AsyncCursor<T>): Task<AsyncCursor<T>> {
    const size = n > 0 ? reliedSize(source) : source.bound(LOWER);
    return awaited<AsyncCursor<T>>(
      size === source.bound(UPPER)
        ? new Take(source, resize(size), NO_HINT)
        : new Sliding("skipLast", source, n, (held) => held.at(0)),
    );
  }
  return stage(
    { name: "skipLast", reading: "holds" },
    (source, open) => new Deferred(open(source), withoutTail, resize, (count) => count + n),
  );
}
