// Compares the library with the platform's iterator helpers, which Node 20 lacks. Run it with Node 24:
//   node --import tsx spec/platform/helpers.node24.ts
// SEED and COUNT in the environment choose other scenarios.
import assert from "node:assert/strict";
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inspect, isDeepStrictEqual } from "node:util";
import * as lib from "stridewise";
import { withAutoCompile } from "../compile/withAutoCompile.js";
import { describe } from "../support/describe.js";
import { ENDS, makeScenario, runScenario, STAGES } from "./scenario.js";

const SEED = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.COUNT ?? 20_000);

function callLibrary(name, source, ...args) {
  return (args.length > 0 ? lib[name](...args) : lib[name])(source);
}

function callPlatform(name, source, ...args) {
  try {
    return Iterator.prototype[name].call(source, ...args);
  } catch (error) {
    // The one intended difference in results.
    if (name === "reduce" && /no initial value/.test(error.message)) return undefined;
    throw error;
  }
}

function compareEndingIn(end) {
  let compared = 0;
  for (let seed = SEED; seed < SEED + COUNT; seed++) {
    const scenario = makeScenario(seed);
    if (scenario.end.name !== end) continue;
    compared++;
    const [ours, theirs] = [callLibrary, callPlatform].map((call) => runScenario(scenario, call));
    if (isDeepStrictEqual(ours, theirs)) continue;
    assert.fail(inspect({ seed, scenario, ours, theirs }, { depth: null, breakLength: 120 }));
  }
  assert.ok(compared > 0, "no scenario ends this way; raise COUNT");
}

function declare(test) {
  test("this engine has them", () => {
    for (const name of [...STAGES, "reduce", "some", "every", "find", "forEach", "toArray"]) {
      assert.equal(
        typeof globalThis.Iterator?.prototype[name],
        "function",
        `no Iterator.prototype.${name}; use Node 24`,
      );
    }
  });

  for (const end of ENDS) {
    test(`the same pulls, calls, closes and errors, ending in ${end}`, () => compareEndingIn(end));
    test(`the same with every pipeline compiled at once, ending in ${end}`, () =>
      withAutoCompile(() => compareEndingIn(end), { longRun: 0, hotSite: 0 }));
  }
}

// `uvu spec` without a pattern imports every file, also under Node 20.
if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  describe("the platform's iterator helpers", declare);
}
