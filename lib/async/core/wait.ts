import type { Awaitable } from "./types.js";

const sentinel: unique symbol = Symbol();

/**
 * Means "not yet". Each cursor returns it at once, up to the driver at the end of the pipeline, which polls again when
 * it is woken. So a promise is awaited once, where it arises, and not again in every stage.
 */
export type Wait = typeof sentinel;

export function isWait(value: unknown): value is Wait {
  return value === sentinel;
}

/**
 * The bell of the `Wait` that is on its way to a driver. It is kept here so that a `Wait` can be a symbol, which is far
 * cheaper to test for than an object.
 */
let cause: Bell | undefined;

/** For a driver that has just received a `Wait`: calls `wake` once, when it is time to poll again. */
export function onWake(wake: () => void): void {
  (cause as Bell).wake = wake;
  cause = undefined;
}

/** Something to wait for. */
export class Bell {
  wake: (() => void) | undefined = undefined;

  wait(): Wait {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- See `cause`.
    cause = this;
    return sentinel;
  }

  /** Runs the driver, if one is waiting. It calls back into the cursors, so leave all state in order first. */
  readonly ring = (): void => {
    const { wake } = this;
    this.wake = undefined;
    wake?.();
  };
}

export function isThenable<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return (
    (typeof value === "object" ? value !== null : typeof value === "function") &&
    typeof (value as Partial<PromiseLike<T>>).then === "function"
  );
}

/** Applies `f` to a value now, or to a promise's value later. */
export function after<T, U>(value: Awaitable<T>, f: (value: T) => Awaitable<U>): U | Promise<U> {
  return isThenable(value) ? Promise.resolve(value).then(f) : (f(value) as U | Promise<U>);
}

let turn = 0;

/**
 * A number that changes whenever a `Slot` settles. If it has changed, the synchronous code that read it has finished.
 */
export function currentTurn(): number {
  return turn;
}

const IDLE = 0;
const PENDING = 1;
const FULFILLED = 2;
const REJECTED = 3;

/** Holds one promise at a time, and its outcome until that is taken. An outcome that nobody takes is dropped. */
export class Slot<T> extends Bell {
  private state = IDLE;
  private outcome: unknown = undefined;
  private discard: ((value: T) => void) | undefined = undefined;

  /** Whether there is something to `take`, now or later. */
  isBusy(): boolean {
    return this.state !== IDLE;
  }

  /** Whether `take` would return a `Wait`. */
  isPending(): boolean {
    return this.state === PENDING;
  }

  /** Returns a plain value unchanged. For a promise it returns a `Wait`, and `take` returns the value later. */
  put(value: Awaitable<T>): T | Wait {
    if (!isThenable(value)) return value;
    this.state = PENDING;
    Promise.resolve(value).then(this.fulfil, this.reject);
    return this.wait();
  }

  take(): T | Wait {
    const { state, outcome } = this;
    if (state === PENDING) return this.wait();
    this.state = IDLE;
    this.outcome = undefined;
    if (state === REJECTED) throw outcome;
    return outcome as T;
  }

  /** Abandons the promise for good. If it is still pending, `discard` is called with its value, and must not throw. */
  clear(discard?: (value: T) => void): void {
    if (this.state === PENDING) this.discard = discard;
    this.state = IDLE;
  }

  private readonly fulfil = (value: T): void => {
    this.discard?.(value);
    this.settle(FULFILLED, value);
  };

  private readonly reject = (error: unknown): void => {
    this.settle(REJECTED, error);
  };

  private settle(state: number, outcome: unknown): void {
    if (this.state !== PENDING) return;
    turn = (turn + 1) | 0;
    this.state = state;
    this.outcome = outcome;
    this.ring();
  }
}
