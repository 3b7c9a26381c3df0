import { checkMachine } from "../common/checks/stateMachine.js";
import type { AnyValue } from "../common/types.js";
import type { Side } from "../core/bounds.js";
import { checkAdvanced, checkSyncFunction, MAX_COUNT } from "../core/checks.js";
import { Cursor, END, type End, type Tail } from "../core/cursor.js";
import { ArrayCursor } from "../core/cursors/arrayCursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";

/** What {@link fromState} runs: a state that is cheap to step, and items that are costly to make. */
export interface StateMachine<S, T> {
  /** Makes the state, once for each iteration. */
  start: () => S;
  /** Tells whether there is another step. It must leave the state as it is. */
  hasNext: (state: S) => unknown;
  /** Mutates the state into the next one. */
  step: (state: S) => unknown;
  /** Makes an item of the state after a step. It is never called for an item that is passed over. */
  snapshot: (state: S) => T;
  /** Keeps only some states. It runs after the step and before the snapshot. */
  where?: ((state: S) => unknown) | undefined;
  /** Stands for up to `n` steps and returns how many. Fewer than `n` means the end. Unused with `where`. */
  jump?: ((state: S, n: number) => number) | undefined;
}

/**
 * Runs a state machine. Each item is: check `hasNext`, call `step`, return `snapshot`. Items that are passed over get
 * no snapshot, and without `where`, `last` takes only one.
 *
 * Cost: one step for each item and one snapshot for each item delivered. With `jump`, an advance is one call of it.
 *
 * @throws TypeError if a member of `machine` is no function, or `hasNext` or `where` is `async`.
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
    // Only the final state is kept, and with `where` that need not be an item.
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
