import { checkRoom } from "../../common/buffers/checkRoom.js";
import { Deque } from "../../common/buffers/deque.js";
import { Deferred } from "../../common/cursors/deferred.js";
import { approachTail } from "../../common/reading/lastOf.js";
import { checkCount } from "../../core/checks.js";
import { BACK, isEnd, UPPER, type Cursor } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { stage } from "../../core/stage.js";
import { Take } from "./take.js";

/**
 * Yields the last `n` items, in their order.
 *
 * Cost: where the size is exact, one advance of the source and no buffer. Otherwise the first pull advances as far as
 * the lower bound allows, and reads the rest through a buffer of `n` items.
 *
 * @throws RangeError if `n` is not a non-negative integer, and at the first pull if the source is known to be endless.
 * @example
 * pipe(range(1e15), takeLast(2), collect); // => [999999999999998, 999999999999999]
 * @category Slicing
 */
export function takeLast(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  checkCount("takeLast", "n", n);
  return stage(
    "takeLast",
    (source, open) =>
      new Deferred(
        open(source),
        (cursor) => new Take(n ? tailOf(cursor, n) : cursor, n),
        (size) => Math.min(size, n),
      ),
  );
}

/** Gives a cursor that starts with the last `n` items. It is the source, or the source needs no closing any more. */
function tailOf<T>(source: Cursor<T>, n: number): Cursor<T> {
  const back = approachTail("takeLast", source, n);
  if (source.bound(UPPER) <= n) return source;
  checkRoom("takeLast", source, n);
  const tail = new Deque<T>();
  if (back) {
    while (tail.size < n) tail.unshift(source.pull(BACK) as T);
    source.close();
  } else {
    for (let item; !isEnd((item = source.pull()));) {
      if (tail.size === n) tail.shift();
      tail.push(item);
    }
  }
  return new ArrayCursor(tail.slice());
}
