// `partitionPoint` relies on plans and previews, so these tests check them against the law table's marks.
import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import * as asyncLib from "stridewise/async";
import { describe } from "../support/describe.js";
import { asyncOnly } from "./asyncTable.js";
import { ARRAY, casesOf, enrolled, hasMark, inputOf, stepOf, toolkit } from "./harness.js";

const inBoth = enrolled("source", "stage");
const ENTRIES = [
  ["stridewise", stridewise, inBoth],
  ["stridewise/async", asyncLib, [...inBoth.filter(({ name }) => name in asyncLib), ...asyncOnly]],
];

const upTo = (length) => Array.from({ length }, (_, index) => index);

/** Yields a pipeline for each case. Omits handles, which are iterators, and entries whose `use` may build anything. */
function* pipelinesOf(entries, kind, lib) {
  for (const entry of entries.filter((entry) => entry.kind === kind && !entry.opensAtOnce && !entry.use)) {
    for (const index of casesOf(entry)) {
      const t = toolkit(ARRAY);
      const step = stepOf(entry, index, t, lib);
      yield { entry, pipeline: kind === "source" ? step : step(inputOf(entry, upTo(6), t)) };
    }
  }
}

for (const [name, lib, entries] of ENTRIES) {
  describe(`the plans of ${name}`, (test) => {
    test("say that a stage passes skips on exactly where it has the mark A", () => {
      const wrong = new Set();
      for (const { entry, pipeline } of pipelinesOf(entries, "stage", lib))
        if (!!pipeline.plan.passesSkips !== hasMark(entry, "A")) wrong.add(entry.name);
      assert.deepEqual([...wrong], []);
    });

    for (const kind of ["source", "stage"]) {
      test(`let partitionPoint bisect each ${kind} that has the marks A and S, and none without A`, async () => {
        const wrong = new Set();
        for (const { entry, pipeline } of pipelinesOf(entries, kind, lib)) {
          // Bisecting an empty source gains nothing, and a lent source is meant to be read only once.
          if (entry.lends || lib.sizeHint(pipeline)[1] === 0) continue;
          let passes = 0;
          // The padding makes the size exact, so only the pipeline under test can prevent bisection.
          const counted = lib.pipe(
            pipeline,
            lib.padEnd(9, 0),
            lib.take(9),
            lib.onClose(() => passes++),
          );
          await lib.partitionPoint(() => false)(counted);
          if (passes > 1 ? !hasMark(entry, "A") : hasMark(entry, "A") && hasMark(entry, "S")) wrong.add(entry.name);
        }
        assert.deepEqual([...wrong], []);
      });
    }
  });
}
