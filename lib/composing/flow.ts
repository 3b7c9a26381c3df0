import { adviceOnStep } from "../core/advice.js";
import { fail } from "../core/checks.js";
import type { Compose } from "./compose.js";

export type Step = (value: unknown) => unknown;

/**
 * Composes functions from left to right: `flow(f, g)` is `(x) => pipe(x, f, g)`. The types cover up to 20 steps.
 * TypeScript has no source to infer the item type from, so annotate the first callback or the result.
 *
 * Cost: one call for each step.
 *
 * @throws TypeError if a step is not a function.
 * @example
 * const sumOfSquares = flow(map((x: number) => x * x), sum);
 * sumOfSquares([1, 2, 3]); // => 14
 * @category Composing
 * @function
 */
export const flow = ((...steps: Step[]): Step => {
  checkSteps("flow", steps);
  return (value) => {
    for (const step of steps) value = step(value);
    return value;
  };
}) as Compose;

export function checkSteps(name: string, steps: readonly unknown[]): void {
  steps.forEach((step, index) => {
    if (typeof step !== "function") fail(TypeError, name, `steps[${index}]`, "a function", step, adviceOnStep(step));
  });
}
