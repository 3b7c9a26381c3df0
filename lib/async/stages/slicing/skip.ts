import { sizeWithout } from "../../../common/arithmetic/sizes.js";
import { MAX_COUNT, truncateLimit } from "../../../core/checks.js";
import { checkFinite } from "../../../core/exhaust.js";
import { UNCOUNTED } from "../../../core/flags.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { stage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { PassingStage } from "../../core/types.js";

/**
 * @example
 * await pipe(range(1e15), skip(1e15 - 1), collect); // => [999999999999999]
 */
export function skip(n: number): PassingStage {
  const count = truncateLimit("skip", n);
  return stage({ name: "skip", passesSkips: true }, (source, open) => skipping(open(source), count));
}

export function skipping<T>(source: AsyncCursor<T>, count: number): AsyncCursor<T> {
  return new Deferred(
    source,
    (cursor) => passOver(cursor, count),
    (size) => sizeWithout(size, count),
    (wanted) => wanted + count,
  );
}

function* passOver<T>(source: AsyncCursor<T>, count: number): Task<AsyncCursor<T>> {
  for (let left = count; left > 0; left -= MAX_COUNT) {
    if (left === Infinity) checkFinite("skip", source);
    const piece = Math.min(left, MAX_COUNT);
    if ((yield* source.advance(piece, UNCOUNTED)) < piece) break;
  }
  return source;
}
