import { dice } from "../../support/dice.js";
import { ENROLLED_AHEAD, ENROLLED_CONSUMERS, ENROLLED_IN_STEP } from "./enrolled.js";
import { AHEAD, CALLS, CONSUMERS, IN_STEP, MERGER_CALLS, PEEKABLE_CALLS } from "./steps.js";

const PROTOCOLS = [{}, {}, { advance: true }, { hint: true }, { advance: true, hint: true }];
const STAGES = { ...IN_STEP, ...AHEAD, ...ENROLLED_IN_STEP, ...ENROLLED_AHEAD };
const ENDS = { ...CONSUMERS, ...ENROLLED_CONSUMERS };
const HANDLES = { iter: CALLS, peekable: PEEKABLE_CALLS, merger: MERGER_CALLS };

/** The name of each step that comes from the law table. */
export const ENROLLED = Object.keys({ ...ENROLLED_IN_STEP, ...ENROLLED_AHEAD, ...ENROLLED_CONSUMERS });

/** A scenario with one step from `ENROLLED` among random other steps. Consecutive seeds cycle through `ENROLLED`. */
export function enrolledScenarioOf(seed) {
  const roll = dice(seed + 2e9);
  const name = ENROLLED[seed % ENROLLED.length];
  const tables = [
    IN_STEP,
    IN_STEP,
    IN_STEP,
    AHEAD,
    ENROLLED_IN_STEP,
    ENROLLED_IN_STEP,
    ENROLLED_IN_STEP,
    ENROLLED_AHEAD,
  ];
  const stages = roll.some(2, () => roll.pick(Object.keys(roll.pick(tables))));
  if (name in ENROLLED_CONSUMERS) return scenarioOf(seed, stages, name);
  stages.splice(roll.below(stages.length + 1), 0, name);
  return scenarioOf(seed, stages);
}

/** A random pipeline that ends in a consumer, or in a handle with bursts of calls. The seed determines everything. */
export function scenarioOf(seed, givenStages, givenEnd) {
  const roll = dice(seed);
  const pickFrom = (table) => roll.pick(Object.keys(table));
  const stages = givenStages ?? roll.some(3, () => pickFrom(roll.below(4) ? IN_STEP : AHEAD));
  const end = givenEnd ?? pickFrom(roll.below(2) ? CONSUMERS : HANDLES);
  const calls = HANDLES[end];
  const burst = () => [pickFrom(calls), ...roll.some(2, () => pickFrom(calls))];
  const bursts = calls ? [burst(), ...roll.some(3, burst)] : [];

  /** Builds the pipeline with `L`, the sync or async entry. Both make sources and callbacks in the same order. */
  function build(L, world, signal) {
    const roll = dice(~seed);
    const randomItems = () => roll.some(6, () => roll.below(8));
    const source = world.maker(roll.pick(PROTOCOLS))(randomItems());
    function tools(at) {
      const makePart = world.maker(roll.pick(PROTOCOLS));
      return {
        n: 1 + roll.below(3),
        f: (f) => world.callback(f),
        other: (items = randomItems()) => world.maker(roll.pick(PROTOCOLS))(items),
        part: (items) => makePart(items, at === 0 && stages[at] === "flatMap" ? source : undefined),
        own: (handle) => world.own(handle, stages.includes("mergeSorted", at)),
        caught: (error) => world.caught.push(error.message),
        cleanUp: () => () => void world.calls.push("clean-up"),
      };
    }
    const steps = stages.flatMap((name, at) => STAGES[name](L, tools(at)));
    const items = L.pipe(source, ...steps, ...(signal ? [L.withSignal(signal)] : []));
    const k = tools();
    if (!calls) return { consume: () => ENDS[end](L, k)(items) };
    const handle =
      end === "merger"
        ? L.merger(
            [items, k.other()],
            k.f((a, b) => a - b),
          )
        : L[end](items);
    const call = (name) => ({ ...calls[name], name, run: calls[name].make(tools()) });
    return { handle, bursts: bursts.map((names) => names.map(call)) };
  }

  const has = (operation) => stages.some((name) => name.split("#")[0] === operation);
  return {
    seed,
    build,
    isHandle: !!calls,
    isInStep: stages.every((name) => name in IN_STEP || name in ENROLLED_IN_STEP),
    hasZipExact: has("zipExact"),
    /** The two forms of `sortedWith` sort in different ways, and so compare different pairs. */
    comparesOtherPairs: has("sortedWith"),
    /** A model may have a looser size hint than the async stage, so it may do work that the async stage skips. */
    hasModel: stages.some((name) => name in ENROLLED_AHEAD),
    /**
     * Whether an interrupted run must finish even if its pending promises never settle. The other endings wait for
     * their own callbacks or sources, which come after `withSignal`. Closing waits for the law table's `onClose`
     * callback.
     */
    readsOnlyPipeline:
      ["collect", "count", "last", "nth", "iter"].includes(end) && !stages.some((name) => name.startsWith("onClose#")),
    stages,
    title: `seed ${seed}: ${[...stages, end].join(" → ")} ${bursts.join(" | ")}`,
  };
}
