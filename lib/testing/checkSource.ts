import { fail } from "../core/checks.js";
import { examineSource } from "./checking/examineSource.js";
import { runSteps } from "./checking/steps.js";

/**
 * Tests a source of your own against the protocol. It compares each protocol method of the iterator with plain
 * `next()`: in every sequence of three calls, at each position of the source, and after each `LIMIT_HINT`. Items are
 * compared by structure. It needs no test framework.
 *
 * Cost: thousands of passes over the source, so keep it to a few dozen items.
 *
 * @param make Returns a fresh, finite iterable of at most 1,000 items. The items must be the same each time.
 * @throws Error if a method disagrees with plain `next()`, with the shortest failing sequence of calls that was found.
 * It also throws if a method would never be called, for example because it is on the iterable instead of the iterator.
 * @example
 * checkSource(() => pipe(range(10), stepBy(3))); // => undefined
 * @category Testing
 */
export function checkSource(make: () => Iterable<unknown>): void {
  const name = "checkSource";
  if (typeof make !== "function") fail(TypeError, name, "make", "a function", make, `; write ${name}(() => source)`);
  runSteps(examineSource({ name, parameter: "make", isAsync: false }, make));
}
