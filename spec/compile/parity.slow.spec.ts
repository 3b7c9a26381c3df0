import assert from "node:assert/strict";
import fc from "fast-check";
import { flow, range } from "stridewise";
import { compile } from "stridewise/compile";
import { consumers } from "../../lib/compile/consumers.js";
import { planOf } from "../../lib/compile/planOf.js";
import { fuserOf } from "../../lib/compile/plans.js";
import { HINT, perform, stepsOf } from "../../lib/testing/calls.js";
import { anyItems, anyKind, anyLink, seeded } from "../laws/chains.js";
import { ARRAY, COMPLETE, enrolled, faultsOf, forEachScenario, GENERATOR, inputOf } from "../laws/harness.js";
import { PLAIN, stepOf, toolkit } from "../laws/harness.js";
import { describe } from "../support/describe.js";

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

function assertSameAsFlow(kind, build, withFaults = true) {
  function compare(faults) {
    const [plain, compiled] = [flow, compile].map((compose) => observe(compose, kind, faults, build));
    assert.deepEqual(compiled.events, plain.events);
    assert.deepEqual(compiled.calls, plain.calls);
    return plain.t;
  }
  const t = compare({});
  if (withFaults) for (const faults of [...faultsOf(t), { failClose: true }]) compare(faults);
}

/** Reads a lazy result with every kind of call that it supports. */
function probe(iterable) {
  const iterator = iterable[Symbol.iterator]();
  const calls = [HINT, ...stepsOf(iterator, [2]), HINT];
  return [...[...calls, ...calls].map((call) => perform(iterator, call)), iterator.return()];
}

const planFor = (entry) => planOf(stepOf(entry, 0, toolkit(ARRAY)));
const stages = enrolled("stage").filter((entry) => !(entry.input || entry.endless || entry.buffers));
const fusedStages = stages.filter((entry) => fuserOf(planFor(entry)));
const fusedConsumers = enrolled("consumer").filter((entry) => planFor(entry)?.name in consumers);
const [collect, count] = ["collect", "count"].map((name) => enrolled("consumer").find((entry) => entry.name === name));

describe("compile cannot be told from flow", (test) => {
  test("for each stage of the law suite: lazy, collected and counted", () => {
    for (const entry of enrolled("stage")) {
      const check = ({ index, kind, items }) => {
        for (const end of entry.endless ? [undefined] : [undefined, collect, count]) {
          const build = (t) => ({
            source: inputOf(entry, items, t),
            steps: [stepOf(entry, index, t), ...(end ? [stepOf(end, 0, t)] : [])],
            read: end ? undefined : probe,
          });
          assertSameAsFlow(kind, build, fusedStages.includes(entry) && items.length === 3);
        }
      };
      forEachScenario(entry, check, [ARRAY, GENERATOR, PLAIN, COMPLETE]);
    }
  });

  test("for each consumer of the law suite", () => {
    for (const entry of enrolled("consumer")) {
      const check = ({ index, kind, items }) => {
        const build = (t) => ({ source: inputOf(entry, items, t), steps: [stepOf(entry, index, t)] });
        assertSameAsFlow(kind, build, fusedConsumers.includes(entry));
      };
      forEachScenario(entry, check, [ARRAY, GENERATOR, PLAIN, COMPLETE]);
    }
  });

  for (const [title, entries] of Object.entries({ "that it fuses": fusedStages, "of any kind": stages })) {
    test(`for random pipelines of stages ${title}`, () => {
      const links = fc.array(anyLink(entries), { minLength: 1, maxLength: 6 });
      const end = fc.option(fc.oneof(anyLink([collect, count]), anyLink(fusedConsumers)), { freq: 8 });
      const check = (chain, consumer, kind, items, roll) => {
        const build = (t) => ({
          source: roll % 5 === 1 ? range(3, 3 + 2 * items.length, 2) : t.source(items),
          steps: [...chain, ...(consumer ? [consumer] : [])].map((link) => link.step(t)),
          read: consumer ? undefined : probe,
        });
        assertSameAsFlow(kind, build, roll % 20 === 7);
      };
      fc.assert(fc.property(links, end, anyKind, anyItems, fc.nat(99), check), seeded(1500));
    });
  }
});
