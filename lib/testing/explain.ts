import type { Step } from "../composing/flow.js";
import { explainSteps } from "./explaining/explanation.js";
import type { Explain } from "./explaining/signatures.js";

/**
 * Runs steps as `pipe` does, and counts the items that each step pulls and skips, to show where a skip stops. The
 * result and the callbacks that run are the same as with `pipe`. Pass the explanation to `String` for a table of the
 * counts and limit hints, and a sentence that names the step at which skips turned into pulls.
 *
 * A step of your own is counted if it is a generator function, or if its input is one of the library's pipelines.
 * Otherwise it receives its input unwrapped, and its counts are `undefined`. The other sources of a stage such as `zip`
 * are not counted. The types cover up to 20 steps.
 *
 * Cost: one more call for each item and step, and no stages are fused, so do not use it for timing. To count a skip
 * past the end of a paged source, it searches for that end, which can take more requests than `pipe` makes.
 *
 * @throws TypeError if a step is not a function.
 * @example
 * const { result, steps } = explain(range(1000), map(String), stepBy(100), count);
 * result; // => 10
 * steps[0]; // => { name: "map", pulled: 1000, skipped: 0 }
 * @category Testing
 * @function
 */
export const explain = ((source: unknown, ...steps: Step[]) =>
  explainSteps("explain", source, steps)) as Explain<false>;
