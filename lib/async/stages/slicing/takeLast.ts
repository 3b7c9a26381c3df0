import { checkRoom } from "../../../common/buffers/checkRoom.js";
import { Deque } from "../../../common/buffers/deque.js";
import { checkCount } from "../../../core/checks.js";
import { LOWER, UPPER } from "../../../core/bounds.js";
import { isEnd } from "../../../core/cursor.js";
import { failShrunk } from "../../../core/reading/tail.js";
import { EFFECTS } from "../../../core/traits.js";
import { tailOf, type AsyncCursor, type Tail } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { drain } from "../../core/exhaust.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { open } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";
import { approachTail } from "../../core/tail.js";
import type { Task } from "../../core/task.js";
import type { PassingStage } from "../../core/types.js";
import { isWait } from "../../core/wait.js";
import { NO_HINT, Take } from "./take.js";

/**
 * Cost: one advance if the size is exact. Otherwise it reads to the end, and buffers `n` items.
 * @example
 * await pipe(range(1e15), takeLast(1), collect); // => [999999999999999]
 */
export function takeLast(n: number): PassingStage {
  checkCount("takeLast", "n", n);
  function* onlyTail<T>(source: AsyncCursor<T>): Task<AsyncCursor<T>> {
    return new Take(n ? yield* tailOf(source, new LastItems(n)) : source, n, NO_HINT);
  }
  return stage(
    { name: "takeLast", reading: "holds" },
    (source, open) => new Deferred(open(source), onlyTail, (size) => Math.min(size, n)),
  );
}

class LastItems implements Tail {
  readonly name = "takeLast";
  private hasBuffered = false;

  constructor(readonly count: number) {}

  *find<T>(source: AsyncCursor<T>): Task<AsyncCursor<T>> {
    const { name, count } = this;
    const mayHaveShrunk = yield* approachTail(name, source, count);
    // The size is reliable only without callbacks, which could still change the collection that is being read.
    if (source.bound(UPPER) <= count && !source.has(EFFECTS)) return source;
    checkRoom(name, source, count);
    const tail = new Deque<T>();
    const wasUnsized = source.bound(LOWER) === 0;
    for (let item; !isEnd((item = source.pull()));) {
      if (isWait(item)) {
        yield item;
        continue;
      }
      // A paged source may learn its total with its first item.
      if (wasUnsized && tail.size === 0 && source.bound(LOWER) > count) return yield* this.find(source);
      if (tail.size === count) tail.shift();
      holdErrorsOfItem(item);
      tail.push(item);
    }
    if (mayHaveShrunk && tail.size < count) failShrunk(name);
    this.hasBuffered = true;
    return open<T>(tail.slice());
  }

  *catchUp<T>(stage: AsyncCursor<T>): Task<AsyncCursor<T>> {
    return this.hasBuffered ? open<T>(yield* drain(stage, this.name)) : stage;
  }
}
