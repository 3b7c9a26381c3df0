import { newController, type Controller, type Signal } from "../../core/signals.js";
import { awaited, type Task } from "../../core/task.js";
import type { Awaitable } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";

/** Makes one request at a time, each with a signal that can abort only while the request is pending. */
export class Requests {
  private pending: Controller | undefined = undefined;

  *send<A>(request: (signal: Signal) => Awaitable<A>): Task<A> {
    const controller = newController();
    const answer = request(controller.signal);
    if (!isThenable(answer)) return answer;
    // A query builder runs its query at each call of `then`, so `then` must be called only once.
    const promise = Promise.resolve(answer);
    const settle = (): void => (this.pending = undefined);
    this.pending = controller;
    promise.then(settle, settle);
    return yield* awaited<A>(promise);
  }

  abort(): void {
    this.pending?.abort();
  }
}
