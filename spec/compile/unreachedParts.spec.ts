import assert from "node:assert/strict";
import { iter, map } from "stridewise";
import { compile } from "stridewise/compile";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";
import { build, unbuilt } from "./built.js";

/** Ways to turn the code of some steps into a function of `values`. The source is `values[0]`. */
const LOOPS = {
  pipe: (steps) => unbuilt(`pipe(values[0], ${steps})`),
  compile: (steps) => (values) => compile(...unbuilt(`[${steps}]`)(values))(values[0]),
  "the plugin"(steps) {
    const { run, outcomes } = build(`pipe(values[0], ${steps})`);
    assert.deepEqual(outcomes, ["fused"]);
    return run;
  },
};

const closings = (sources) => sources.map(({ counts, misuses }) => [counts.closed, ...misuses]).flat();

for (const [name, loop] of Object.entries(LOOPS)) {
  describe(`parts that are not reached in a loop of ${name}`, (test) => {
    for (const [steps, expected] of Object.entries({
      "flatten, first": [1, 1, 1],
      "flatten, nth(4)": [0, 1, 1],
      "flatten, take(0), collect": [1, 1, 1],
      "flatten, take(1), sorted, collect": [1, 1, 1],
      "flatten, collect": [0, 0, 0],
      "when(true, flatten), first": [1, 1, 1],
      "when(false, take(1)), flatten, first": [1, 1, 1],
      "when(false, flatten), first": [0, 0, 0],
      "take(1), flatten, first": [1, 0, 0],
    })) {
      test(steps, () => {
        for (const list of [(parts) => parts, (parts) => new Set(parts)]) {
          const sources = [tracked(3), tracked(3), tracked(3)];
          loop(steps)([list([iter(sources[0]), iter(sources[1]), map(Number)(iter(sources[2]))])]);
          assert.deepEqual(closings(sources), expected);
        }
      });
    }

    test("are closed when a callback throws", () => {
      const sources = [tracked(3), tracked(3)];
      const values = [sources.map((source) => iter(source)), () => assert.fail("callback")];
      assert.throws(() => loop("flatten, forEach(values[1])")(values), /callback/);
      assert.deepEqual(closings(sources), [1, 1]);
    });

    test("are closed when a source of zip fails to open", () => {
      const broken = { [Symbol.iterator]: () => assert.fail("cannot open") };
      for (const pair of [
        [broken, [1]],
        [[1], broken],
      ]) {
        const sources = [tracked(3), tracked(3)];
        const values = [...pair, ...sources.map((source) => iter(source))];
        assert.throws(() => loop("zip(values[1], values[2]), zip(values[3]), collect")(values), /cannot open/);
        assert.deepEqual(closings(sources), [1, 1]);
      }
    });
  });
}
