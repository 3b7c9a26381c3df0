import { END, type End } from "../../../core/cursor.js";
import { closeAfterPull, closeQuietly } from "../../core/closing.js";
import { AsyncCursor, type Pulled } from "../../core/cursor.js";
import type { Awaitable } from "../../core/types.js";
import { Bell, type Wait } from "../../core/wait.js";

/** An error that has not been thrown yet, and the closing that it started. */
export interface Failure {
  readonly error: unknown;
  readonly closing: Promise<void>;
}

/** A cursor that works between pulls. Its first error stops the work, and is thrown after the items that were ready. */
export abstract class Background<T> extends AsyncCursor<T> {
  protected readonly bell = new Bell();
  protected stopped = false;
  private pulling = false;
  private failure: Failure | undefined = undefined;

  /** Closes the sources. */
  protected abstract release(): Awaitable<unknown>;

  /** Cancels the running work. Called after a failure, and again on closing. */
  protected callOff?(failure?: { error: unknown }): void;

  override close(): Awaitable<unknown> {
    const wasStopped = this.stopped;
    this.stopped = true;
    this.callOff?.();
    if (wasStopped) return this.failure?.closing;
    return this.pulling ? closeAfterPull({ close: () => this.release() }) : this.release();
  }

  /** Pulls a source, and records that a pull is running, because the source's callbacks may close this cursor. */
  protected pullFrom<U>(source: AsyncCursor<U>): Pulled<U> {
    this.pulling = true;
    try {
      return source.pull();
    } finally {
      this.pulling = false;
    }
  }

  /** The result of a pull when no item is ready. */
  protected nothingReady(isDone: boolean): End | Wait {
    if (this.failure) throw this.failure.error;
    return isDone ? END : this.bell.wait();
  }

  protected readonly fail = (error: unknown): void => {
    if (this.stopped) return;
    this.stopped = true;
    this.callOff?.({ error });
    this.failure = { error, closing: closeQuietly({ close: () => this.release() }) };
    this.bell.ring();
  };
}
