import { fail } from "../core/checks.js";
import { examineSource } from "./checking/examineSource.js";
import { runAsyncSteps } from "./checking/steps.js";

/**
 * {@link checkSource} for an async iterable. The iterator's `Symbol.advanceBy` may return a promise, but its size hint
 * must be synchronous.
 *
 * Cost: thousands of passes over the source, one after the other, so keep it small and in memory.
 *
 * @param make Returns a fresh, finite iterable of at most 1,000 items. The items must be the same each time.
 * @returns A promise that rejects if a method disagrees with plain `next()`. The error shows the shortest failing
 * sequence of calls that was found.
 * @example
 * await checkAsyncSource(async function* () { yield 1; }); // => undefined
 * @category Testing
 */
export function checkAsyncSource(make: () => AsyncIterable<unknown> | Iterable<unknown>): Promise<void> {
  const name = "checkAsyncSource";
  if (typeof make !== "function") fail(TypeError, name, "make", "a function", make, `; write ${name}(() => source)`);
  return runAsyncSteps(examineSource({ name, parameter: "make", isAsync: true }, make));
}
