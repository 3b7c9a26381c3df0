import { checkMachine } from "../common/checks/stateMachine.js";
import type { AnyValue } from "../common/types.js";
import type { Side } from "../core/bounds.js";
import { checkAdvanced, checkSyncFunction, MAX_COUNT } from "../core/checks.js";
import { Cursor, END, type End, type Tail } from "../core/cursor.js";
import { ArrayCursor } from "../core/cursors/arrayCursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";

/** The state machine that {@link fromState} runs. Use it when steps are cheap and items are costly to make. */
export interface StateMachine<S, T> {
  /** Returns the initial state. It is called once for each pass. */
  start: () => S;
  /** Returns whether there is another step. It must not change the state. */
  hasNext: (state: S) => unknown;
  /** Mutates the state into the next one. */
  step: (state: S) => unknown;
  /** Makes an item from the state after a step. It is never called for a skipped item. */
  snapshot: (state: S) => T;
  /** Returns whether this state becomes an item. It runs after `step` and before `snapshot`. */
  where?: ((state: S) => unknown) | undefined;
  /**
   * Takes up to `n` steps at once, and returns how many it took. Fewer than `n` means the end. It is not called if
   * there is a `where`.
   */
  jump?: ((state: S, n: number) => number) | undefined;
}

/**
 * Yields the states of a state machine. For each item it checks `hasNext`, calls `step`, and yields the result of
 * `snapshot`. Skipped items get no snapshot. Without `where`, `last` calls `snapshot` only once.
 *
 * Cost: one `step` for each item, and one `snapshot` for each item that is not skipped. With `jump`, an advance is one
 * call of `jump`.
 *
 * @throws TypeError if a member of `machine` is not a function, or `hasNext` or `where` is `async`.
 * @example
 * const doubling = fromState({
 *   start: () => ({ value: 1 }),
 *   hasNext: (state) => state.value < 1000,
 *   step: (state) => (state.value *= 2),
 *   snapshot: (state) => `now ${state.value}`,
 * });
 * pipe(doubling, last); // => "now 1024"
 * @category Sources
 */
export function fromState<S, T extends AnyValue>(machine: StateMachine<S, T>): Iterable<T> {
  checkMachine(machine);
  for (const name of ["hasNext", "where"] as const) {
    if (machine[name]) checkSyncFunction("fromState", name, machine[name], NOT_A_STEP);
  }
  return sourceOf({ name: "fromState", make: () => new States(machine) });
}

class States<S, T> extends Cursor<T> {
  private started = false;
  private done = false;
  private current: S | undefined = undefined;

  constructor(private readonly machine: StateMachine<S, T>) {
    super();
  }

  pull(): T | End {
    return this.step() ? this.machine.snapshot(this.state()) : END;
  }

  override advance(n: number): number {
    const { machine } = this;
    let passed = 0;
    if (machine.jump && !machine.where && !this.done) {
      passed = checkAdvanced("fromState: jump", n, machine.jump(this.state(), n));
      this.done = passed < n;
    } else {
      while (passed < n && this.step()) passed++;
    }
    return passed;
  }

  override bound(side: Side): number {
    return this.done ? 0 : super.bound(side);
  }

  override tail({ count }: Tail): Cursor<T> | undefined {
    const { machine } = this;
    // Only the final state is kept, and `where` might reject that state.
    if (count > 1 || machine.where) return undefined;
    if (this.advance(MAX_COUNT) === 0) return this;
    while (!this.done) this.advance(MAX_COUNT);
    return new ArrayCursor([machine.snapshot(this.state())]);
  }

  private state(): S {
    if (!this.started) this.current = this.machine.start();
    this.started = true;
    return this.current as S;
  }

  /** Moves to the next state that is an item, if there is one. */
  private step(): boolean {
    const { machine } = this;
    const state = this.state();
    while (!this.done && machine.hasNext(state)) {
      machine.step(state);
      if (!machine.where || machine.where(state)) return true;
    }
    this.done = true;
    return false;
  }
}
