import assert from "node:assert/strict";
import fc from "fast-check";
import { flow, range } from "stridewise";
import { compile } from "stridewise/compile";
import { planOf } from "../../lib/compile/planOf.js";
import { endsLoop, fuserOf } from "../../lib/compile/plans.js";
import { HINT, perform, stepsOf } from "../../lib/testing/calls.js";
import { anyItems, anyKind, anyLink, seeded } from "../laws/chains.js";
import { ARRAY, enrolled, faultsOf, stepOf, toolkit } from "../laws/harness.js";
import { withAutoCompile } from "./withAutoCompile.js";

/** Each way to run steps with generated code, or on the way to it. The first comes first, while no site is hot. */
export const WAYS = {
  "autoCompile, while it counts": { compose: flow, limits: { longRun: 1, hotSite: Infinity } },
  "autoCompile, from the third item": { compose: flow, limits: { longRun: 2, hotSite: 0 } },
  "autoCompile, at once": { compose: flow, limits: { longRun: 0, hotSite: 0 } },
  compile: { compose: compile },
};

/** Everything that a user could observe of one run: each callback call, what the sources had seen by then, the end. */
function observe(compose, kind, faults, build) {
  const t = toolkit(kind, faults);
  const events = [];
  const note = (event) => events.push([event, t.sources.map(({ counts, misuses }) => ({ ...counts, misuses }))]);
  const watch = t.watch.bind(t);
  t.watch = (f, pure) =>
    watch((...args) => {
      note(String(args));
      return f(...args);
    }, pure);
  const { source, steps, read = (result) => result } = build(t);
  try {
    note({ result: read(compose(...steps)(source)) });
  } catch (error) {
    note({ error });
  }
  return { t, events, calls: t.calls.map(({ id, self }) => [id, self]) };
}

export function assertSameAsFlow({ compose, limits }, kind, build, withFaults) {
  function compare(faults) {
    const plain = observe(flow, kind, faults, build);
    const run = () => observe(compose, kind, faults, build);
    const compiled = limits ? withAutoCompile(run, limits) : run();
    assert.deepEqual(compiled.events, plain.events);
    assert.deepEqual(compiled.calls, plain.calls);
    return plain.t;
  }
  const t = compare({});
  if (withFaults) for (const faults of [...faultsOf(t), { failClose: true }]) compare(faults);
}

/** Reads a lazy result with every kind of call that it supports. */
export function probe(iterable) {
  const iterator = iterable[Symbol.iterator]();
  const calls = [HINT, ...stepsOf(iterator, [2]), HINT];
  return [...[...calls, ...calls].map((call) => perform(iterator, call)), iterator.return()];
}

const planFor = (entry) => planOf(stepOf(entry, 0, toolkit(ARRAY)));
export const stages = enrolled("stage").filter((entry) => !(entry.input || entry.endless || entry.buffers));
export const fusedStages = stages.filter((entry) => fuserOf(planFor(entry)));
export const fusedConsumers = enrolled("consumer").filter((entry) => endsLoop(planFor(entry)));
const otherConsumers = enrolled("consumer").filter((entry) => !fusedConsumers.includes(entry));
export const [collect, count] = ["collect", "count"].map((name) => fusedConsumers.find((entry) => entry.name === name));

export function assertRandomSameAsFlow(way, entries, runs) {
  const links = fc.array(anyLink(entries), { minLength: 1, maxLength: 6 });
  const ends = fc.oneof(anyLink([collect, count]), anyLink(fusedConsumers), anyLink(otherConsumers));
  const check = (chain, consumer, kind, items, roll) => {
    const build = (t) => ({
      source: roll % 5 === 1 ? range(3, 3 + 2 * items.length, 2) : t.source(items),
      steps: [...chain, ...(consumer ? [consumer] : [])].map((link) => link.step(t)),
      read: consumer ? undefined : probe,
    });
    assertSameAsFlow(way, kind, build, roll % 20 === 7);
  };
  fc.assert(fc.property(links, fc.option(ends, { freq: 8 }), anyKind, anyItems, fc.nat(99), check), seeded(runs));
}
