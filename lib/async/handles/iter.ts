/// <reference lib="esnext.disposable" preserve="true" />
import { checkRoom } from "../../common/buffers/checkRoom.js";
import { checkCount } from "../../core/checks.js";
import { orUndefined } from "../../core/cursor.js";
import { ADVANCE_BY, LIMIT_HINT, SIZE_HINT, type SizeHint, type SizeHinted } from "../../protocol.js";
import { nthOf, pullUpTo, type AsyncCursor } from "../core/cursor.js";
import { open } from "../core/pipeline.js";
import { Reader } from "../core/reader.js";
import { asSource, checkBareSource } from "../core/sourceChecks.js";
import type { Task } from "../core/task.js";
import type { OpenIterator, Source } from "../core/types.js";
import type { Wait } from "../core/wait.js";

/**
 * An open async iterator with methods that read part of it and leave it open. Calls that overlap are answered in order.
 * An error from the source closes the handle. A bad argument throws at once, and leaves the handle open.
 *
 * @category Handles
 */
export interface AsyncHandle<T> extends SizeHinted, AsyncDisposable {
  [Symbol.asyncIterator](): this;
  [ADVANCE_BY](n: number): Promise<number>;
  /** Tells the source that you expect to take or skip at most `n` more items. Call it before the first step. */
  [LIMIT_HINT](n: number): void;
  /** Takes the next item. */
  next(): Promise<IteratorResult<T, undefined>>;
  /** Skips `n` items and takes the next one. */
  nth(n: number): Promise<T | undefined>;
  /** Skips up to `n` items and returns how many it skipped. */
  advanceBy(n: number): Promise<number>;
  /** Takes up to `n` items. */
  nextChunk(n: number): Promise<T[]>;
  /** Returns bounds on the items left, synchronously. While another call is pending, it returns `[0, Infinity]`. */
  sizeHint(): SizeHint;
  /** Closes the source without waiting for pending calls, which then find the handle empty. `await using` calls it. */
  return(): Promise<IteratorResult<T, undefined>>;
}

/**
 * @example
 * const numbers = iter(range(100));
 * await numbers.nextChunk(2); // => [0, 1]
 * await numbers.nth(10); // => 12
 */
export function iter<T>(source: Source<T> | OpenIterator<T>): AsyncHandle<T> {
  return new Stepper(openHandle("iter", source));
}

export function openHandle<T>(name: string, source: Source<T> | OpenIterator<T>): AsyncCursor<T> {
  const iterable = asSource(source);
  checkBareSource(name, iterable);
  return open(iterable);
}

/** Where the platform has no `Symbol.asyncDispose`, compilers of `await using` look for this registered symbol. */
const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? /* @__PURE__ */ Symbol.for("Symbol.asyncDispose");

export class Stepper<T> extends Reader<T> implements AsyncHandle<T> {
  nth(n: number): Promise<T | undefined> {
    checkCount("nth", "n", n);
    if (n === 0) return this.queue.add(this.pullItem);
    return this.guarded((cursor) => itemAfter(cursor, n));
  }

  advanceBy(n: number): Promise<number> {
    return this[ADVANCE_BY](n);
  }

  nextChunk(n: number): Promise<T[]> {
    checkCount("nextChunk", "n", n);
    return this.perform(this.takeChunk(n));
  }

  sizeHint(): SizeHint {
    return this[SIZE_HINT]();
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  protected *takeChunk(n: number): Task<T[]> {
    checkRoom("nextChunk", this.cursor, n);
    return yield* pullUpTo(this.cursor, n);
  }

  private readonly pullItem = (): T | undefined | Wait => orUndefined(this.cursor.pull());
}

function* itemAfter<T>(cursor: AsyncCursor<T>, n: number): Task<T | undefined> {
  return orUndefined(yield* nthOf(cursor, n));
}
