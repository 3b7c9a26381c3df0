import type { Step } from "../composing/flow.js";
import { explainSteps } from "./explaining/explanation.js";
import type { Explain } from "./explaining/signatures.js";

/**
 * Is `pipe` with a meter before each step, to see where a skip stops. It gives the same result and runs the same
 * callbacks. Print it with `String` for a table, which also shows how far a limit travelled, and a sentence that
 * names the step at which skips turned into pulls.
 *
 * A step of your own has a meter if it is a generator function, or if its input is one of the library's pipelines.
 * Otherwise it gets the value itself, and its counts are `undefined`. What a stage such as `zip` reads besides its input
 * has none. Typed for 20 steps.
 *
 * Cost: one more call for each item and step, and no stages are fused. It tells counts, and is no way to take times.
 * To count a skip past the end of a paged source, it looks for that end, which `pipe` need not.
 *
 * @throws TypeError if a step is no function.
 * @example
 * const { result, steps } = explain(range(1000), map(String), stepBy(100), count);
 * result; // => 10
 * steps[0]; // => { name: "map", pulled: 1000, skipped: 0 }
 * @category Testing
 * @function
 */
export const explain = ((source: unknown, ...steps: Step[]) =>
  explainSteps("explain", source, steps)) as Explain<false>;
