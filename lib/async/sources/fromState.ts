import type { AnyValue } from "../../common/types.js";
import { checkMachine } from "../../common/checks/stateMachine.js";
import { checkAdvanced, MAX_COUNT } from "../../core/checks.js";
import type { Side } from "../../core/bounds.js";
import { END, isEnd, type End } from "../../core/cursor.js";
import { EMPTY, type AsyncCursor, type Tail } from "../core/cursor.js";
import { fromCursor, open } from "../core/pipeline.js";
import { Routine } from "../core/stage.js";
import { awaited, type Task } from "../core/task.js";
import type { Awaitable } from "../core/types.js";

/**
 * What {@link fromState} runs. Any member may return a promise.
 *
 * @category Sources
 */
export interface AsyncStateMachine<S, T> {
  /** Makes the state, once for each iteration. */
  start: () => Awaitable<S>;
  /** Tells whether there is another step. It must leave the state as it is. */
  hasNext: (state: S) => unknown;
  /** Mutates the state into the next one. */
  step: (state: S) => unknown;
  /** Makes an item of the state after a step. It is never called for an item that is passed over. */
  snapshot: (state: S) => Awaitable<T>;
  /** Keeps only some states. It runs after the step and before the snapshot. */
  where?: ((state: S) => unknown) | undefined;
  /** Stands for up to `n` steps and gives how many. Fewer than `n` means the end. Unused with `where`. */
  jump?: ((state: S, n: number) => Awaitable<number>) | undefined;
}

/**
 * @throws TypeError if a member of `machine` is no function.
 * @example
 * const doubling = fromState({
 *   start: async () => ({ value: 1 }),
 *   hasNext: (state) => state.value < 1000,
 *   step: (state) => (state.value *= 2),
 *   snapshot: async (state) => `now ${state.value}`,
 * });
 * await last(doubling); // => "now 1024"
 */
export function fromState<S, T extends AnyValue>(machine: AsyncStateMachine<S, T>): AsyncIterable<T> {
  checkMachine(machine);
  return fromCursor({ name: "fromState" }, () => new States(machine));
}

class States<S, T> extends Routine<never, T> {
  protected source = EMPTY;
  private done = false;
  private state: S | End = END;

  constructor(private readonly machine: AsyncStateMachine<S, T>) {
    super();
  }

  protected *step(): Task<T | End> {
    return (yield* this.pass(1)) ? yield* this.snapshot() : END;
  }

  override *advance(n: number): Task<number> {
    const { machine } = this;
    if (!machine.jump || machine.where || this.done) return yield* this.pass(n);
    const passed = checkAdvanced("fromState: jump", n, yield* awaited(machine.jump(yield* this.start(), n)));
    this.done = passed < n;
    return passed;
  }

  override bound(side: Side): number {
    return this.done ? 0 : super.bound(side);
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T> | undefined> {
    // Only the final state is kept, and with `where` that need not be an item.
    if (wanted.count > 1 || this.machine.where) return undefined;
    if ((yield* this.advance(MAX_COUNT)) === 0) return this;
    while (!this.done) yield* this.advance(MAX_COUNT);
    return open<T>([yield* this.snapshot()]);
  }

  private *start(): Task<S> {
    return isEnd(this.state) ? (this.state = yield* awaited(this.machine.start())) : this.state;
  }

  private snapshot(): Task<T> {
    return awaited(this.machine.snapshot(this.state as S));
  }

  /** Steps over up to `n` states that are items, and returns how many. */
  private *pass(n: number): Task<number> {
    const { machine } = this;
    const state = yield* this.start();
    let passed = 0;
    while (passed < n && !(this.done ||= !(yield* awaited(machine.hasNext(state))))) {
      yield* awaited(machine.step(state));
      if (!machine.where || (yield* awaited(machine.where(state)))) passed++;
    }
    return passed;
  }
}
