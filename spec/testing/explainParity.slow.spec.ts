import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as S from "stridewise";
import * as A from "stridewise/async";
import { autoCompile } from "stridewise/compile";
import { explain, explainAsync } from "stridewise/testing";
import { AsyncCursor } from "../../lib/async/core/cursor.js";
import { limits } from "../../lib/compile/auto/hotSites.js";
import { Cursor } from "../../lib/core/cursor.js";
import { AsyncMeter } from "../../lib/testing/explaining/asyncMeter.js";
import { Meter } from "../../lib/testing/explaining/meter.js";
import { soon, strict } from "../async/timing.js";
import { asyncEntry, asyncToolkit, effectsOf, FORWARD_KINDS, outcomeOf, withAsyncForm } from "../laws/asyncHarness.js";
import { asyncOnly } from "../laws/asyncTable.js";
import { ARRAY, COMPLETE, enrolled, INPUTS, inputOf, KINDS, PLAIN, scenariosOf, stepOf } from "../laws/harness.js";
import { describe } from "../support/describe.js";

const BACK_ONLY = KINDS.find(({ protocol }) => protocol.back && !protocol.hint);

/** The steps to put after a stage. Together they call every cursor method and use every fast path. */
function endingsOf(lib, t, entry) {
  if (entry.kind === "consumer") return [[]];
  const pure = lib.mapPure(t.pure((item) => item));
  const endings = [
    [lib.collect],
    [lib.sizeHint],
    [pure, lib.stepBy(2), lib.collect],
    [pure, lib.last],
    [pure, lib.takeLast(2), lib.collect],
    [lib.forEach(t.spy(() => {}))],
    [lib.cycle, lib.nth(17)],
    lib === S ? [pure, S.rev, S.nth(1)] : [lib.count],
  ];
  return endings.map((ending) => (entry.endless ? [lib.take(9), ...ending] : ending));
}

/** Runs a scenario with each ending, and returns everything that a user could observe. */
async function observe(lib, run, { entry, index, kind, items }) {
  const seen = [];
  for (let at = 0, count = 1; at < count; at++) {
    const t = asyncToolkit(kind, {}, lib === A ? soon : undefined);
    const step = stepOf(lib === A ? asyncEntry(entry) : entry, index, t, { ...S, ...lib });
    const endings = endingsOf(lib, t, entry);
    count = endings.length;
    const { value, error } = await outcomeOf(() => run(inputOf(entry, items, t), step, ...endings[at]));
    seen.push({ at, value, error: String(error), effects: effectsOf(t) });
  }
  return seen;
}

async function assertAsPipe(lib, entries, kinds) {
  const explained = async (...args) => (await (lib === A ? explainAsync : explain)(...args)).result;
  for (const entry of entries) {
    for (const scenario of scenariosOf(entry, kinds, [INPUTS[5]])) {
      const [actual, expected] = [await observe(lib, explained, scenario), await observe(lib, S.pipe, scenario)];
      const title = `${entry.name}, case ${scenario.index} over ${scenario.kind.name}`;
      actual.forEach((seen, at) => assert.deepEqual(seen, expected[at], `${title}: ${inspect([seen, expected[at]])}`));
    }
  }
}

describe(
  "a meter",
  strict((test) => {
    const operations = enrolled("stage", "consumer");

    test("passes on every method that a cursor has", () => {
      for (const [base, meter] of [
        [Cursor, Meter],
        [AsyncCursor, AsyncMeter],
      ]) {
        const missing = Reflect.ownKeys(base.prototype).filter((key) => meter.prototype[key] === base.prototype[key]);
        assert.deepEqual(missing, []);
      }
    });

    test("stands before every operation, under its name", async () => {
      const wrong = [];
      for (const [lib, entries] of [
        [S, operations],
        [A, [...withAsyncForm("stage", "consumer"), ...asyncOnly.filter(({ kind }) => /stage|consumer/.test(kind))]],
      ]) {
        for (const entry of entries.filter(({ use }) => !use)) {
          const t = asyncToolkit(ARRAY, {});
          const step = stepOf(lib === A ? asyncEntry(entry) : entry, 0, t, { ...S, ...lib });
          const [{ name, pulled }] = (await explainAsync(inputOf(entry, [1], t), step)).steps;
          if (name !== entry.name || pulled === undefined) wrong.push(`${entry.name} is ${name}, with ${pulled}`);
        }
      }
      assert.deepEqual(wrong, []);
    });

    test("changes no result, callback, pull or close of any operation", () =>
      assertAsPipe(S, operations, [ARRAY, PLAIN, BACK_ONLY, COMPLETE]));

    test("nor of any async one", () =>
      assertAsPipe(A, withAsyncForm("stage", "consumer"), [ARRAY, PLAIN, FORWARD_KINDS.at(-1)]));

    test("nor where every pipeline is compiled, and it counts the same there", async () => {
      const run = () => explain(S.range(1000), S.map(String), S.filter(Boolean), S.stepBy(3), S.map(Number), S.sum);
      const [plain, before] = [run(), { ...limits }];
      Object.assign(limits, { longRun: 0, hotSite: 0 });
      try {
        assert.equal(autoCompile(true), true);
        await assertAsPipe(S, operations, [ARRAY, BACK_ONLY]);
        assert.deepEqual([run().result, String(run())], [plain.result, String(plain)]);
      } finally {
        autoCompile(false);
        Object.assign(limits, before);
      }
    });
  }),
);
