import { isSource } from "../../async/core/sourceChecks.js";
import { checkSteps, type Step } from "../../composing/flow.js";
import { isAnyPipeline } from "../../core/describing.js";
import { labelOf, type Planned } from "../../core/plan.js";
import { diagnose, type Observed } from "./diagnosis.js";
import { applyMetered } from "./metering.js";
import { operationOf } from "./operations.js";
import { Tally } from "./tally.js";

/**
 * What one step did with its input. The counts are `undefined` if {@link explain} could not measure the step.
 *
 * @category Testing
 */
export interface ExplainedStep {
  /** The name of the operation, or of the function if the step is your own. */
  readonly name: string;
  /** How many items the step pulled from its input. */
  readonly pulled: number | undefined;
  /** How many items of its input the step skipped. */
  readonly skipped: number | undefined;
}

/**
 * What {@link explain} found.
 *
 * @category Testing
 */
export interface Explanation<R> {
  /** The value that `pipe` would return. */
  readonly result: R;
  /** One entry for each step. If the result is still lazy, the counts grow as it is read. */
  readonly steps: readonly ExplainedStep[];
  /**
   * Returns a table of the steps, and a sentence on where skips turned into pulls and what to do about it. If any step
   * sent a limit hint to its input, the table has a column for limits.
   */
  toString(): string;
}

/** Runs the steps as `pipe` does, with a meter before each that can have one. */
export function explainSteps(name: string, source: unknown, steps: readonly Step[]): Explanation<unknown> {
  checkSteps(name, steps);
  let result = source;
  const observed = steps.map((step): Observed => {
    const operation = operationOf(step);
    const name = operation?.name ?? (step.name || "anonymous");
    const isGenerator = {}.toString.call(step).endsWith("GeneratorFunction]");
    const input = result;
    // Any other function may need more of its argument than the items, such as an array's length.
    const takesMeter = isSource(input) && (operation !== undefined || isGenerator || isAnyPipeline(input));
    const tally = takesMeter ? new Tally(name) : undefined;
    result = takesMeter ? applyMetered(step, input, tally as Tally, !!operation?.isAsync) : step(input);
    // An async operation that is used without a call has no label, so its plan is only on its result.
    const plan =
      operation && (labelOf(step)?.plan ?? (isAnyPipeline(result) ? (result as Partial<Planned>).plan : undefined));
    return { name, tally, plan, isOwn: operation === undefined, isGenerator };
  });
  const counts = observed.map(({ name, tally }) => tally?.counts ?? { name, pulled: undefined, skipped: undefined });
  return { result, steps: counts, toString: () => `${tabulate(observed)}\n${diagnose(source, observed)}` };
}

function tabulate(steps: readonly Observed[]): string {
  const hasLimit = steps.some(({ tally }) => tally?.limit !== undefined);
  const rows = [
    ["step", "pulled", "skipped", "limit"],
    ...steps.map(({ name, tally }) => [name, tally?.counts.pulled, tally?.counts.skipped, tally?.limit]),
  ].map((row) => row.slice(0, hasLimit ? 4 : 3).map((cell) => String(cell ?? "–")));
  function pad(cell: string, column: number): string {
    const width = Math.max(...rows.map((row) => row[column]!.length));
    return column === 0 ? cell.padEnd(width) : cell.padStart(width);
  }
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}
