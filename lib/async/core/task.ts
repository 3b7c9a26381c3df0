import type { Awaitable } from "./types.js";
import { isThenable, isWait, onWake, Slot, type Wait } from "./wait.js";

/**
 * Work that may have to wait. `yield*` is its `await`, with two differences: it costs no promise when nothing has to
 * wait, and a task that is no longer resumed just stops, which is all that cancelling takes.
 */
export type Task<R> = Generator<Wait, R, void>;

export function* awaited<T>(value: Awaitable<T>): Task<T> {
  if (!isThenable(value)) return value;
  const slot = new Slot<T>();
  let result = slot.put(value);
  for (; isWait(result); result = slot.take()) yield result;
  return result;
}

/** Asks until there is an answer. */
export function* polled<R>(poll: () => R | Wait): Task<R> {
  let answer;
  while (isWait((answer = poll()))) yield answer;
  return answer;
}

/** Runs a task until it is done or has to wait. */
export function resume<R>(task: Task<R>): R | Wait {
  return task.next().value;
}

/** Asks until there is an answer, and reports that or the error. Neither callback may throw. */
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
