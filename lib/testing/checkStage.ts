import { checkStageArguments, StageExaminer } from "./checking/examineStage.js";
import { runSteps } from "./checking/steps.js";

/**
 * Tests a stage of your own against the laws. It reads `items` through the stage from a source with each subset of the
 * protocol, and checks that the stage:
 *
 * - pulls nothing when it is applied and opened (law 1);
 * - gives by an advance what it gives by pulls, and takes as many items from its source (law 3);
 * - gives true size hints (law 5), and each item once from its two ends (law 6);
 * - yields nothing and leaves its source alone after the end, an error or `return()` (law 7);
 * - closes its source once, unless that has ended or thrown (law 8);
 * - gives the same items after a `LIMIT_HINT`, also beyond it (law 4).
 *
 * It cannot see callbacks, nor whether a hint could be tighter. If the stage throws at one of `items`, it must close its
 * source, and the other laws are tried on the items before that one. Items are compared by structure. It needs no test
 * framework.
 *
 * Cost: tens of thousands of passes, so keep `items` to about a dozen.
 *
 * @param stage Gives the same items each time, and at most 1,000.
 * @throws Error that names the law, the kind of source and the shortest sequence of calls found that breaks it.
 * @example
 * checkStage(chunks(2), [1, 2, 3]); // => undefined
 * const eager = (source: Iterable<number>) => [...source];
 * checkStage(eager, [1, 2, 3]); // throws Error: checkStage: law 1 (lazy) is broken…
 * @category Testing
 */
export function checkStage<T>(stage: (source: Iterable<T>) => Iterable<unknown>, items: readonly T[]): void {
  const name = "checkStage";
  checkStageArguments(name, stage, items);
  runSteps(new StageExaminer({ name, parameter: "stage", isAsync: false }, stage).examine(items));
}
