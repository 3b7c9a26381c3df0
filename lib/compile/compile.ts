import type { Compose } from "../composing/compose.js";
import { checkSteps, flow, type Step } from "../composing/flow.js";
import { isIterable } from "../core/checks.js";
import { Relay } from "../core/cursors/relay.js";
import { Sieve } from "../core/cursors/sieve.js";
import { open, sourceOf } from "../core/pipeline.js";
import type { Planned } from "../core/plan.js";
import { stage } from "../core/stage.js";
import { fuseLoop } from "./fuseLoop.js";
import { fusePull } from "./fusePull.js";
import { asPlanned, consumerOf, MAX_STAGES, stageOf, startOfLoop } from "./plans.js";
import { ReplacedPull } from "./replacedPull.js";

/**
 * Composes steps as `flow` does, and generates one loop for them, so that the JavaScript engine can inline their
 * callbacks. Results, callback order, skips, closing and errors are the same as with `pipe`. Compile once, and call the
 * result many times. When {@link autoCompile} is on, `pipe` does this automatically for long runs of a known length.
 *
 * A loop holds `chunks`, `chunksExact`, `dedup`, `dedupBy`, `enumerate`, `filter`, `filterMap`, `flatMap`, `flatten`,
 * `inspect`, `map`, `mapPure`, `mapWhile`, `pairwise`, `scan`, `skip`, `skipEvery`, `skipWhile`, `stepBy`, `take`,
 * `takeWhile`, `unique`, `uniqueBy`, `windows` and `zip`. It ends in `all`, `any`, `collect`, `count`, `countBy`,
 * `find`, `findMap`, `fold`, `forEach`, `groupBy`, `includes`, `keyBy`, `max`, `maxBy`, `mean`, `meanBy`, `min`,
 * `minBy`, `minMax`, `minMaxBy`, `partition`, `position`, `reduce`, `sum`, `sumBy`, `toMap` or `toSet`.
 *
 * Outside such a loop, consecutive `map`, `mapPure`, `filter`, `filterMap` and `inspect` steps become one generated
 * lazy stage. Any other step runs unchanged. If the host forbids generating code, `compile` behaves as `flow`.
 *
 * Cost: one `new Function` for each loop and each generated stage.
 *
 * @throws TypeError if a step is not a function.
 * @example
 * const total = compile(filter((x: number) => x % 2 === 1), map((x) => x * 3), sum);
 * total([1, 2, 3]); // => 12
 * total(range(1000)); // => 750000
 * @category Composing
 * @function
 */
export const compile = ((...steps: Step[]): Step => {
  checkSteps("compile", steps);
  const fused = fuse(steps);
  return fused.length === 1 ? (fused[0] as Step) : flowOf(fused);
}) as Compose;

function flowOf(steps: readonly Step[]): Step {
  return (flow as (...steps: Step[]) => Step)(...steps);
}

/** Replaces each run of fusable steps with one step. It works backwards, since a loop ends at a consumer. */
function fuse(steps: readonly Step[]): Step[] {
  const known = steps.map(asPlanned);
  const fused: Step[] = [];
  for (let end = steps.length, start; end > 0; end = start) {
    const last = known[end - 1];
    start = consumerOf(last) ? startOfLoop(known, end - 1) : isStateless(last) ? startOfRun(known, end) : end - 1;
    const [run, plain] = [known.slice(start, end) as Planned[], flowOf(steps.slice(start, end))];
    fused.push(
      consumerOf(last) ? asLoop(run, plain) : isStateless(last) ? asStage(run, plain) : (steps[start] as Step),
    );
  }
  return fused.reverse();
}

function isStateless(step: Planned | undefined): boolean {
  return !!stageOf(step)?.isStateless;
}

function startOfRun(steps: readonly (Planned | undefined)[], end: number): number {
  let start = end;
  while (end - start < MAX_STAGES && isStateless(steps[start - 1])) start--;
  return start;
}

/** @param plain The same steps unfused, which throw the right error if the source is not iterable. */
function asLoop(steps: readonly Planned[], plain: Step): Step {
  const loop = fuseLoop(steps);
  return loop ? (source) => (isIterable(source) ? loop(source, steps) : plain(source)) : plain;
}

function asStage(steps: readonly Planned[], plain: Step): Step {
  const makePull = fusePull(steps);
  if (!makePull) return plain;
  const fused = stage({
    name: "compile",
    passesSkips: steps.every(({ plan }) => plan.passesSkips),
    make(source, openSource) {
      const input = openSource(source);
      // The `Relay` stops a plain `map` from merging into the `filter`'s `Sieve`, which the generated `pull` reads too.
      const apart = input instanceof Sieve && !input.f ? new Relay(input) : input;
      const shared = sourceOf({ name: "compile", make: () => apart });
      const cursor = new ReplacedPull(open(plain(shared) as Iterable<unknown>));
      cursor.pull = makePull(input, steps);
      return cursor;
    },
  });
  return (source) => (isIterable(source) ? fused(source) : plain(source));
}
