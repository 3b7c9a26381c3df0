import { checkRoom } from "../../../common/buffers/checkRoom.js";
import { Deque } from "../../../common/buffers/deque.js";
import { failShrunk } from "../../../core/reading/lastOf.js";
import { checkCount } from "../../../core/checks.js";
import { isEnd, LOWER, UPPER } from "../../../core/cursor.js";
import { pulled, type AsyncCursor } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { approachTail } from "../../core/exhaust.js";
import { open } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { PassingStage } from "../../core/types.js";
import { Take } from "./take.js";

/**
 * Yields the last `n` items. A source that is known to be endless rejects with a RangeError.
 *
 * Cost: one advance where the size is exact. Otherwise it reads to the end, with a buffer of `n`.
 *
 * @throws RangeError if `n` is not a non-negative integer.
 * @example
 * await pipe(range(1e15), takeLast(1), collect); // => [999999999999999]
 * @category Slicing
 */
export function takeLast(n: number): PassingStage {
  checkCount("takeLast", "n", n);
  function* onlyTail<T>(source: AsyncCursor<T>): Task<AsyncCursor<T>> {
    return new Take(n ? yield* tailOf(source, n) : source, n);
  }
  function narrow<T>(source: AsyncCursor<T>): AsyncCursor<T> {
    return source.over?.(narrow) ?? new Deferred(source, onlyTail, (size) => Math.min(size, n));
  }
  return stage({ name: "takeLast" }, (source, open) => narrow(open(source)));
}

/** Gives a cursor that starts with the last `n` items. It is the source, or the source has ended. */
function* tailOf<T>(source: AsyncCursor<T>, n: number): Task<AsyncCursor<T>> {
  const mayHaveShrunk = yield* approachTail("takeLast", source, n);
  // A callback may yet add items to the collection that is being read, or remove some.
  if (source.bound(UPPER) <= n && !source.isWatched()) return source;
  checkRoom("takeLast", source, n);
  const tail = new Deque<T>();
  const wasUnsized = source.bound(LOWER) === 0;
  for (let item; !isEnd((item = yield* pulled(source)));) {
    // A paged source may learn its total with its first item.
    if (wasUnsized && tail.size === 0 && source.bound(LOWER) > n) return yield* tailOf(source, n);
    if (tail.size === n) tail.shift();
    tail.push(item);
  }
  if (mayHaveShrunk && tail.size < n) failShrunk("takeLast");
  return open<T>(tail.slice());
}
