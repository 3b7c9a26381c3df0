import { fail } from "../core/checks.js";
import { examineSource } from "./checking/examineSource.js";
import { runSteps } from "./checking/steps.js";

/**
 * Tests an implementation of the protocol. It holds each protocol method that the iterator has against plain `next()`:
 * in every sequence of three calls, at each position of the source, and after each `LIMIT_HINT`.
 * Items are compared by structure. It needs no
 * test framework.
 *
 * Cost: thousands of passes over the source, so keep it to a few dozen items.
 *
 * @param make Returns a fresh, finite iterable of at most 1,000 items, the same ones each time.
 * @throws Error that shows the shortest sequence of calls found on which the two differ, or that names a method
 * which nothing would call, such as one on the iterable and not on its iterator.
 * @example
 * checkSource(() => pipe(range(10), stepBy(3))); // => undefined
 * @category Testing
 */
export function checkSource(make: () => Iterable<unknown>): void {
  const name = "checkSource";
  if (typeof make !== "function") fail(TypeError, name, "make", "a function", make, `; write ${name}(() => source)`);
  runSteps(examineSource({ name, parameter: "make", isAsync: false }, make));
}
