import { isEnd } from "../../../core/cursor.js";
import { tailOf, type AsyncCursor, type Pulled, type Tail } from "../../core/cursor.js";
import { Relay } from "../../core/cursors/relay.js";
import { resume, type Task } from "../../core/task.js";
import type { Awaitable } from "../../core/types.js";
import { Bell, isWait, onWake, type Wait } from "../../core/wait.js";

/** A stage that forwards every step unchanged, but may interrupt a step that is waiting. */
export abstract class Interruptible<T> extends Relay<T> {
  /** Rung by the source, and by whatever interrupts a step. */
  protected readonly bell = new Bell();

  /** Polls a step of the source, or throws instead. */
  protected abstract ask<R>(poll: () => R | Wait): R | Wait;

  /** Removes the timer or the listener, at the end or on closing. */
  protected abstract disarm(): void;

  override pull(): Pulled<T> {
    const item = this.ask(this.pullSource);
    if (isEnd(item)) this.disarm();
    return item;
  }

  override *advance(n: number, uncounted?: boolean): Task<number> {
    const passed = yield* this.follow(this.source.advance(n, uncounted));
    if (passed < n) this.disarm();
    return passed;
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T>> {
    this.source = yield* this.follow(tailOf(this.source, wanted));
    return wanted.catchUp ? yield* wanted.catchUp(this) : this;
  }

  override close(): Awaitable<unknown> {
    this.disarm();
    return this.source.close();
  }

  /** Forwards the `Wait` that the source has just returned, through this stage's own bell. */
  protected waitForSource(): Wait {
    onWake(this.bell.ring);
    return this.bell.wait();
  }

  private readonly pullSource = (): Pulled<T> => this.source.pull();

  private *follow<R>(task: Task<R>): Task<R> {
    let answer;
    while (isWait((answer = this.ask(() => resume(task))))) yield answer;
    return answer;
  }
}
