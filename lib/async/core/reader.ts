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

/** The public face of a cursor: an async iterator that speaks the protocol, and closes the cursor when it fails. */
export class Reader<T> extends Opaque implements AsyncProtocolIterator<T> {
  protected readonly cursor: Guard<T>;
  protected readonly queue: Queue;

  /** @param onSettle Told whenever a call is answered, or fails. */
  constructor(cursor: AsyncCursor<T>, onSettle?: () => void) {
    super();
    this.queue = new Queue(onSettle);
    this.cursor = new Guard(cursor);
  }

  static has(reader: Reader<unknown>, trait: Trait): boolean {
    return reader.cursor.has(trait);
  }

  /** For `byRef`, whose pulls can be called off. */
  static partsOf<T>(reader: Reader<T>): { guard: Guard<T>; queue: Queue } {
    return { guard: reader.cursor, queue: reader.queue };
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return this.queue.add(this.pullResult);
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    // A callback of the running step has called this. That step must not find its cursors closed under it.
    if (this.queue.isRunning()) await Promise.resolve();
    const closing = this.cursor.close();
    this.queue.nudge();
    await closing;
    return toResult<T>(END);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** @param progress Rung after each wait, so that a `timeout` behind this handle can tell that data is coming. */
  [ADVANCE_BY](n: number, progress?: Bell): Promise<number> {
    checkLimit("advanceBy", "n", n);
    const task = this.cursor.run((cursor) => advanceUpTo("advanceBy", cursor, n));
    return this.queue.add(() => {
      if (progress instanceof Bell) void Promise.resolve().then(progress.ring);
      return resume(task);
    });
  }

  [SIZE_HINT](): SizeHint {
    // Nobody can say whether the items of a step that is under way are still left.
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
