import { checkStageArguments, StageExaminer } from "./checking/examineStage.js";
import { runAsyncSteps } from "./checking/steps.js";

/**
 * {@link checkStage} for a stage of async iterables, which have no back end. If the check sees the stage read ahead
 * between calls, it allows the stage to take any number of items from its source, and to yield in any order.
 *
 * Cost: thousands of passes, one after the other, so keep timers and I/O out of the stage.
 *
 * @returns A promise that rejects if the stage breaks a law. The error names the law, and shows the shortest failing
 * sequence of calls that was found.
 * @example
 * async function* doubled(source: AsyncIterable<number>) {
 *   for await (const n of source) yield 2 * n;
 * }
 * await checkAsyncStage(doubled, [1, 2, 3]); // => undefined
 * @category Testing
 */
export function checkAsyncStage<T>(
  stage: (source: AsyncIterable<T>) => AsyncIterable<unknown>,
  items: readonly T[],
): Promise<void> {
  const name = "checkAsyncStage";
  checkStageArguments(name, stage, items);
  return runAsyncSteps(new StageExaminer({ name, parameter: "stage", isAsync: true }, stage).examine(items));
}
