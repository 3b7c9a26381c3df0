/** The members of an `AbortSignal` that the library uses. */
export interface SignalLike {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The platform's `AbortSignal` if your project has DOM or Node types, and otherwise `SignalLike`. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : SignalLike;

export interface Controller {
  readonly signal: Signal;
  abort(reason?: unknown): void;
}

declare const AbortController: new () => Controller;

export function newController(): Controller {
  return new AbortController();
}

/** The calls of a callback that can still be aborted, each with a signal of its own. */
export class OpenCalls {
  private readonly controllers = new Set<Controller>();

  begin(): Controller {
    const controller = newController();
    this.controllers.add(controller);
    return controller;
  }

  /**
   * The call's result has been delivered, so its signal must never abort: that would break the body of a `Response`.
   */
  handOver(call: Controller): void {
    this.controllers.delete(call);
  }

  /** Aborts each call that has not been handed over, except those in `spared`. */
  abort(reason?: unknown, spared?: ReadonlySet<unknown>): void {
    for (const call of this.controllers) {
      if (!spared?.has(call) && this.controllers.delete(call)) call.abort(reason);
    }
  }
}

/**
 * Whether `f` cannot see a second argument. Only an arrow function with at most one plain parameter is sure not to. The
 * check pays off because on Node 20 a signal costs ten times as much as the rest of a call.
 */
export function ignoresSignal(f: (...args: never[]) => unknown): boolean {
  return /^(async\s*)?([\w$]+|\(\s*[\w$]*\s*\))\s*=>/.test(Function.prototype.toString.call(f));
}
