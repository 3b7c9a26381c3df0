import { isEnd, type Side } from "../../../core/cursor.js";
import type { Trait } from "../../../core/traits.js";
import { tailOf, type AsyncCursor, type Pulled, type Tail } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { resume, type Task } from "../../core/task.js";
import type { Awaitable } from "../../core/types.js";
import { Bell, isWait, onWake, type Wait } from "../../core/wait.js";

/** A stage that passes every step on as it is, but may break one off while it waits. */
export abstract class Watching<T> extends StageCursor<T, T> {
  /** Rung by the source, and by whatever breaks a step off. */
  protected readonly bell = new Bell();

  /** Polls a step of the source, or throws instead. */
  protected abstract ask<R>(poll: () => R | Wait): R | Wait;

  protected abstract stopWatching(): void;

  pull(): Pulled<T> {
    const item = this.ask(this.pullSource);
    if (isEnd(item)) this.stopWatching();
    return item;
  }

  override *advance(n: number): Task<number> {
    const passed = yield* this.watch(this.source.advance(n));
    if (passed < n) this.stopWatching();
    return passed;
  }

  override has(trait: Trait): boolean {
    return this.source.has(trait);
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T>> {
    this.source = yield* this.watch(tailOf(this.source, wanted));
    return wanted.catchUp ? yield* wanted.catchUp(this) : this;
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override close(): Awaitable<unknown> {
    this.stopWatching();
    return this.source.close();
  }

  /** Hands on the `Wait` that the source has just given. */
  protected waitForSource(): Wait {
    onWake(this.bell.ring);
    return this.bell.wait();
  }

  private readonly pullSource = (): Pulled<T> => this.source.pull();

  private *watch<R>(task: Task<R>): Task<R> {
    let answer;
    while (isWait((answer = this.ask(() => resume(task))))) yield answer;
    return answer;
  }
}
