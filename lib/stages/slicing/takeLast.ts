import { checkRoom } from "../../common/buffers/checkRoom.js";
import { Deque } from "../../common/buffers/deque.js";
import { approachTail, failShrunk, readsTailFromBack } from "../../core/reading/lastOf.js";
import { checkCount } from "../../core/checks.js";
import { BACK, isEnd, LOWER, UPPER, type Cursor } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { stage } from "../../core/stage.js";
import { CutAtTail } from "./cutAtTail.js";
import { Take } from "./take.js";

/**
 * Yields the last `n` items, in their order.
 *
 * Cost: where the size is exact, one advance of the source and no buffer. Where it is not, `n` steps from the back end.
 * Without one, or behind `map`, `inspect` or `filter`, whose callbacks must see every item, the first pull advances as
 * far as the lower bound allows, and reads the rest through a buffer of `n` items. It has a back end where the source
 * has one and an exact size.
 *
 * @throws RangeError if `n` is not a non-negative integer, and at the first pull if the source is known to be endless.
 * @example
 * pipe(range(1e15), takeLast(2), collect); // => [999999999999998, 999999999999999]
 * @category Slicing
 */
export function takeLast(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  checkCount("takeLast", "n", n);
  return stage(
    { name: "takeLast" },
    (source, open) =>
      new CutAtTail(
        open(source),
        (cursor) => new Take(n ? tailOf(cursor, n) : cursor, n),
        (size) => Math.min(size, n),
      ),
  );
}

/** Gives a cursor that starts with the last `n` items. It is the source, or the source needs no closing any more. */
function tailOf<T>(source: Cursor<T>, n: number): Cursor<T> {
  if (source.over) return source.over((items) => tailOf(items, n));
  if (readsTailFromBack("takeLast", source)) return tailFromBack(source, n);
  const mayHaveShrunk = approachTail("takeLast", source, n);
  // A callback may yet add items to the collection that is being read, or remove some.
  if (source.bound(UPPER) <= n && !source.isWatched()) return source;
  checkRoom("takeLast", source, n);
  const tail = new Deque<T>();
  const wasUnsized = source.bound(LOWER) === 0;
  for (let item; !isEnd((item = source.pull()));) {
    // A paged source may learn its total with its first item.
    if (wasUnsized && tail.size === 0 && source.bound(LOWER) > n) return tailOf(source, n);
    if (tail.size === n) tail.shift();
    tail.push(item);
  }
  if (mayHaveShrunk && tail.size < n) failShrunk("takeLast");
  return new ArrayCursor(tail.slice());
}

function tailFromBack<T>(source: Cursor<T>, n: number): Cursor<T> {
  checkRoom("takeLast", source, n);
  const tail: T[] = [];
  for (let item; tail.length < n && !isEnd((item = source.pull(BACK)));) tail.push(item);
  source.close();
  return new ArrayCursor(tail.reverse());
}
