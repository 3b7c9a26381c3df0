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
 * The state machine that {@link fromState} runs. Any member may return a promise.
 *
 * @category Sources
 */
export interface AsyncStateMachine<S, T> {
  /** Creates the state, once for each pass. */
  start: () => Awaitable<S>;
  /** Returns whether there is another step. It must not change the state. */
  hasNext: (state: S) => unknown;
  /** Mutates the state into the next one. */
  step: (state: S) => unknown;
  /** Makes an item from the state after a step. It is never called for a skipped item. */
  snapshot: (state: S) => Awaitable<T>;
  /** Returns whether a state becomes an item. It runs after `step` and before `snapshot`. */
  where?: ((state: S) => unknown) | undefined;
  /**
   * Makes up to `n` steps at once and returns how many. Fewer than `n` means the end. It is ignored if `where` is set.
   */
  jump?: ((state: S, n: number) => Awaitable<number>) | undefined;
}

/**
 * @throws TypeError if a member of `machine` is not a function.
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
    // Only the final state is available at the end, and `where` may have rejected it.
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

  /** Steps through up to `n` states that `where` accepts, and returns how many. */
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
