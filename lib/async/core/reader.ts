import { checkLimit } from "../../core/checks.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { END } from "../../core/cursor.js";
import { INSPECT, Opaque } from "../../core/describing.js";
import { toResult } from "../../core/reader.js";
import type { Trait } from "../../core/traits.js";
import { ADVANCE_BY, LIMIT_HINT, SIZE_HINT, type SizeHint } from "../../protocol.js";
import type { AsyncCursor } from "./cursor.js";
import { Guard } from "./cursors/guard.js";
import { advanceUpTo } from "./exhaust.js";
import { Queue, type Access } from "./queue.js";
import { resume, type Task } from "./task.js";
import type { AsyncProtocolIterator } from "./types.js";
import { Bell, isWait, type Wait } from "./wait.js";

/** The async iterator that users get for a cursor. It implements the protocol, and closes the cursor on an error. */
export class Reader<T> extends Opaque implements AsyncProtocolIterator<T> {
  protected readonly cursor: Guard<T>;
  protected readonly queue: Queue;

  /** @param onSettle Called whenever a call resolves or rejects. */
  constructor(cursor: AsyncCursor<T>, onSettle?: () => void) {
    super();
    this.queue = new Queue(onSettle);
    this.cursor = new Guard(cursor);
  }

  static has(reader: Reader<unknown>, trait: Trait): boolean {
    return reader.cursor.has(trait);
  }

  /** For `byRef`, whose pulls can be cancelled. */
  static partsOf<T>(reader: Reader<T>): { guard: Guard<T>; queue: Queue } {
    return { guard: reader.cursor, queue: reader.queue };
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return this.queue.add(this.pullResult);
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    // The caller is a callback of the running step, and that step must return before its cursors are closed.
    if (this.queue.isRunning()) await Promise.resolve();
    const closing = this.cursor.close();
    this.queue.nudge();
    await closing;
    return toResult<T>(END);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** @param progress Rung after each wait, so that a `timeout` that reads this handle knows that data is arriving. */
  [ADVANCE_BY](n: number, progress?: Bell): Promise<number> {
    checkLimit("advanceBy", "n", n);
    const task = this.cursor.run((cursor) => advanceUpTo("advanceBy", cursor, n));
    return this.queue.add(() => {
      if (progress instanceof Bell) void Promise.resolve().then(progress.ring);
      return resume(task);
    });
  }

  [SIZE_HINT](): SizeHint {
    // While a step is pending, it is unknown how many items that step has taken.
    return this.queue.isIdle() ? [this.cursor.bound(LOWER), this.cursor.bound(UPPER)] : [0, Infinity];
  }

  [LIMIT_HINT](n: number): void {
    if (checkLimit("limitHint", "n", n) > 0 && this.queue.isIdle()) this.cursor.hintLimit(n);
  }

  [INSPECT](): string {
    return "AsyncIterator";
  }

  protected perform<R>(task: Task<R>, access?: Access): Promise<R> {
    return this.queue.add(() => resume(task), access);
  }

  /** Queues a task whose failure closes the cursor. */
  protected guarded<R>(use: (cursor: AsyncCursor<T>) => Task<R>): Promise<R> {
    return this.perform(this.cursor.run(use));
  }

  private readonly pullResult = (): IteratorResult<T, undefined> | Wait => {
    const item = this.cursor.pull();
    return isWait(item) ? item : toResult(item);
  };
}
