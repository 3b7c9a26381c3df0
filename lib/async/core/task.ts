import type { Awaitable } from "./types.js";
import { isThenable, isWait, onWake, Slot, type Wait } from "./wait.js";

/**
 * Work that may have to wait. `yield*` is its `await`, with two differences. It creates no promise when nothing has to
 * wait, and you cancel a task by not resuming it.
 */
export type Task<R> = Generator<Wait, R, void>;

export function* awaited<T>(value: Awaitable<T>): Task<T> {
  if (!isThenable(value)) return value;
  const slot = new Slot<T>();
  let result = slot.put(value);
  for (; isWait(result); result = slot.take()) yield result;
  return result;
}

/** Calls `poll` until it returns something other than a `Wait`. */
export function* polled<R>(poll: () => R | Wait): Task<R> {
  let answer;
  while (isWait((answer = poll()))) yield answer;
  return answer;
}

/** Runs a task until it is done or has to wait. */
export function resume<R>(task: Task<R>): R | Wait {
  return task.next().value;
}

/** Calls `poll` until it stops returning a `Wait`, then calls `onAnswer` or `onError`. Those two must not throw. */
export function drive<R>(poll: () => R | Wait, onAnswer: (answer: R) => void, onError: (error: unknown) => void): void {
  (function ask() {
    let answer;
    try {
      answer = poll();
    } catch (error) {
      onError(error);
      return;
    }
    if (isWait(answer)) onWake(ask);
    else onAnswer(answer);
  })();
}

export function complete<R>(task: Task<R>): Promise<R> {
  return new Promise((resolve, reject) => drive(() => resume(task), resolve, reject));
}
