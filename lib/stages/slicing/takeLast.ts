import { checkRoom } from "../../common/buffers/checkRoom.js";
import { Deque } from "../../common/buffers/deque.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { checkCount } from "../../core/checks.js";
import { chunkOf, drain } from "../../core/chunking.js";
import { isEnd, tailOf, type Cursor, type Tail } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { BACK } from "../../core/flags.js";
import type { StagePlan } from "../../core/pipeline.js";
import { approachTail, failShrunk, readsTailFromBack } from "../../core/reading/tail.js";
import { stage } from "../../core/stage.js";
import { EFFECTS } from "../../core/traits.js";
import { CutAtTail } from "./cutAtTail.js";
import { NO_HINT, taking } from "./take.js";

/**
 * Yields the last `n` items, in source order.
 *
 * Cost: if the size is exact, one advance of the source and no buffer. Otherwise `takeLast` pulls `n` items from the
 * back end. It cannot do that without a back end, or after `map`, `inspect` or `filter`, whose callbacks must see every
 * item. The first pull then advances as far as the size hint's lower bound allows, and reads the rest through a buffer
 * of `n` items. `takeLast` has a back end if the source has a back end and an exact size.
 *
 * @throws RangeError if `n` is not a non-negative integer, and at the first pull if the source is known to be endless.
 * @example
 * pipe(range(1e15), takeLast(2), collect); // => [999999999999998, 999999999999999]
 * @category Slicing
 */
export function takeLast(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  checkCount("takeLast", "n", n);
  return stage(TAKE_LAST, n);
}

const TAKE_LAST: StagePlan<number> = {
  name: "takeLast",
  reading: "holds",
  make: (source, open, n) =>
    new CutAtTail(
      open(source),
      (cursor) => taking(n ? tailOf(cursor, new LastItems(n)) : cursor, n, NO_HINT),
      (size) => Math.min(size, n),
    ),
};

class LastItems implements Tail {
  readonly name = "takeLast";
  private hasBuffered = false;

  constructor(readonly count: number) {}

  find<T>(source: Cursor<T>): Cursor<T> {
    const { name, count } = this;
    if (readsTailFromBack(name, source)) return this.readFromBack(source);
    const mayHaveShrunk = approachTail(name, source, count);
    // A callback may yet add items to the collection that is being read, or remove some.
    if (source.bound(UPPER) <= count && !source.has(EFFECTS)) return source;
    checkRoom(name, source, count);
    const tail = new Deque<T>();
    const wasUnsized = source.bound(LOWER) === 0;
    for (let item; !isEnd((item = source.pull()));) {
      // A paged source may learn its total with its first item.
      if (wasUnsized && tail.size === 0 && source.bound(LOWER) > count) return this.find(source);
      if (tail.size === count) tail.shift();
      tail.push(item);
    }
    if (mayHaveShrunk && tail.size < count) failShrunk(name);
    return this.buffered(tail.slice());
  }

  catchUp<T>(stage: Cursor<T>): Cursor<T> {
    return this.hasBuffered ? this.buffered(drain(stage, this.name)) : stage;
  }

  private readFromBack<T>(source: Cursor<T>): Cursor<T> {
    checkRoom(this.name, source, this.count);
    const tail = chunkOf(source, this.count, 0, BACK);
    source.close();
    return this.buffered(tail.reverse());
  }

  private buffered<T>(items: T[]): Cursor<T> {
    this.hasBuffered = true;
    return new ArrayCursor(items);
  }
}
