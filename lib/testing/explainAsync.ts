import type { Step } from "../composing/flow.js";
import { explainSteps } from "./explaining/explanation.js";
import type { Explain } from "./explaining/signatures.js";

/**
 * {@link explain} for the steps of `stridewise/async`. It awaits the result, and returns a promise of the explanation.
 *
 * Cost: one more call for each item and step.
 *
 * @throws TypeError synchronously if a step is not a function.
 * @example
 * import { collect, stepBy } from "stridewise/async";
 * const { steps } = await explainAsync(range(1000), stepBy(100), collect);
 * steps[0]; // => { name: "stepBy", pulled: 10, skipped: 990 }
 * @category Testing
 * @function
 */
export const explainAsync = ((source: unknown, ...steps: Step[]) => {
  const explanation = explainSteps("explainAsync", source, steps);
  return Promise.resolve(explanation.result).then((result) => ({ ...explanation, result }));
}) as Explain<true>;
