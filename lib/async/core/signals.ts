/** What is used of an `AbortSignal`. */
export interface SignalLike {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The platform's `AbortSignal` in a project that has DOM or Node types, and otherwise a stand-in. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } } ? S : SignalLike;

export interface Controller {
  readonly signal: Signal;
  abort(reason?: unknown): void;
}

declare const AbortController: new () => Controller;

export function newController(): Controller {
  return new AbortController();
}

/** The calls of a callback that can still be called off, each with a signal of its own. */
export class OpenCalls {
  private readonly controllers = new Set<Controller>();

  begin(): Controller {
    const controller = newController();
    this.controllers.add(controller);
    return controller;
  }

  /** From now on the call's result is its reader's, who may need the signal to stay as it is: a `Response` does. */
  handOver(call: Controller): void {
    this.controllers.delete(call);
  }

  /** Aborts each call that has not been handed over, but for those that are `spared` for now. */
  abort(reason?: unknown, spared?: ReadonlySet<unknown>): void {
    for (const call of this.controllers) {
      if (!spared?.has(call) && this.controllers.delete(call)) call.abort(reason);
    }
  }
}

/**
 * Whether `f` cannot see a second argument, as is sure only of an arrow function with at most one plain parameter.
 * On Node 20 a signal costs ten times as much as the rest of a call.
 */
export function ignoresSignal(f: (...args: never[]) => unknown): boolean {
  return /^(async\s*)?([\w$]+|\(\s*[\w$]*\s*\))\s*=>/.test(Function.prototype.toString.call(f));
}
