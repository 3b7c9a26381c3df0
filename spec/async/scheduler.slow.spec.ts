import assert from "node:assert/strict";
import { describe } from "../support/describe.js";
import { check } from "./scheduler/run.js";
import { ENROLLED, enrolledScenarioOf, scenarioOf } from "./scheduler/scenario.js";

const CASES = Number(process.env.RUNS ?? 5000);
const FIRST_SEED = Number(process.env.SEED ?? 1);

/** Yields a run's variations: an error at each place that can fail, and an abort or `return()` before each step. */
function* twistsOf(scenario, { sites, steps }) {
  for (const fault of sites) yield { fault };
  for (let step = 0; step < steps; step++) {
    yield { interruption: "abort", step };
    if (scenario.isHandle) yield { interruption: "return", step };
  }
}

const countTimers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;

async function fuzz(scenarioFor, leastSeeds = 0) {
  const unhandled = [];
  const note = (reason) => unhandled.push(reason);
  const timers = countTimers();
  let cases = 0;
  async function run(scenario, twist) {
    cases++;
    try {
      const found = await check(scenario, twist);
      assert.deepEqual(unhandled, [], "unhandled rejections");
      assert.ok(countTimers() <= timers, "a timer is left");
      return found;
    } catch (cause) {
      throw new Error(`${scenario.title} ${JSON.stringify(twist)}: ${cause.message}`, { cause });
    }
  }
  process.on("unhandledRejection", note);
  try {
    for (let seed = FIRST_SEED; cases < CASES || seed < FIRST_SEED + leastSeeds; seed++) {
      const scenario = scenarioFor(seed);
      const twists = [...twistsOf(scenario, await run(scenario, {}))];
      // One scenario in eight gets every twist. The others get an eighth of them, to leave time for variety.
      const stride = seed % 8 === 0 ? 1 : 8;
      for (let index = seed % 8; index < twists.length; index += stride) await run(scenario, twists[index]);
    }
  } finally {
    process.off("unhandledRejection", note);
  }
}

describe("the async entry under a random scheduler", (test) => {
  test("agrees with the sync one, closes each source once, and leaves nothing pending or unhandled", () =>
    fuzz(scenarioOf));

  test("does so with each case of each stage and consumer in the law table", () =>
    fuzz(enrolledScenarioOf, 3 * ENROLLED.length));

  test("closes a handle that is a part of mergeSorted, reached or not", async () => {
    const unreached = new Set();
    for (let seed = 1; seed <= 20; seed++) {
      const scenario = scenarioOf(seed, ["iter", "mergeSorted", "take"]);
      unreached.add((await check(scenario)).unreached);
    }
    assert.deepEqual(unreached, new Set([0, 1]));
  });
});
