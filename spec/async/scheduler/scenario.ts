import { dice } from "../../support/dice.js";
import { AHEAD, CALLS, CONSUMERS, IN_STEP, MERGER_CALLS, PEEKABLE_CALLS } from "./steps.js";

const PROTOCOLS = [{}, {}, { advance: true }, { hint: true }, { advance: true, hint: true }];
const STAGES = { ...IN_STEP, ...AHEAD };
const HANDLES = { iter: CALLS, peekable: PEEKABLE_CALLS, merger: MERGER_CALLS };

/** A random pipeline that ends in a consumer, or in a handle and bursts of calls on it. The seed decides all of it. */
export function scenarioOf(seed, givenStages) {
  const roll = dice(seed);
  const pickFrom = (table) => roll.pick(Object.keys(table));
  const stages = givenStages ?? roll.some(3, () => pickFrom(roll.below(4) ? IN_STEP : AHEAD));
  const end = pickFrom(roll.below(2) ? CONSUMERS : HANDLES);
  const calls = HANDLES[end];
  const burst = () => [pickFrom(calls), ...roll.some(2, () => pickFrom(calls))];
  const bursts = calls ? [burst(), ...roll.some(3, burst)] : [];

  /** Builds it from one entry. Either entry makes its sources and callbacks in the same order. */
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
    if (!calls) return { consume: () => CONSUMERS[end](L, k)(items) };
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

  return {
    seed,
    build,
    isHandle: !!calls,
    isInStep: stages.every((name) => name in IN_STEP),
    /** The others also wait for callbacks or sources of their own, which come after `withSignal`. */
    readsOnlyPipeline: ["collect", "count", "last", "nth", "iter"].includes(end),
    stages,
    title: `seed ${seed}: ${[...stages, end].join(" → ")} ${bursts.join(" | ")}`,
  };
}
