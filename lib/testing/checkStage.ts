import { checkStageArguments, StageExaminer } from "./checking/examineStage.js";
import { runSteps } from "./checking/steps.js";

/**
 * Tests a stage of your own against the laws. It runs the stage over sources of `items`, one for each subset of the
 * protocol, and checks that the stage:
 *
 * - pulls nothing when it is applied and opened (law 1);
 * - yields the same items after an advance as after pulls, and takes as many items from its source (law 3);
 * - returns true size hints (law 5), and yields each item once when it is read from both ends (law 6);
 * - yields nothing and leaves its source alone after the end, an error or `return()` (law 7);
 * - closes its source once, unless the source has ended or thrown (law 8);
 * - yields the same items after a `LIMIT_HINT`, even beyond the limit (law 4).
 *
 * It does not check callbacks, or whether a size hint could be tighter. If the stage throws on one of `items`, it must
 * close its source, and the other laws are checked on the items before that one. Items are compared by structure. It
 * needs no test framework.
 *
 * Cost: tens of thousands of passes, so keep `items` to about a dozen.
 *
 * @param stage Must yield the same items each time, and at most 1,000.
 * @throws Error if the stage breaks a law. The message names the law and the kind of source, and shows the shortest
 * failing sequence of calls that was found.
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
