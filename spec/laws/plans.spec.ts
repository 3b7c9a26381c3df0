// `partitionPoint` trusts what plans and previews say, so they are held to the table's marks.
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

/** Each case of the stages or the sources, applied. A handle is an iterator, and `use` may make any pipeline. */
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
          // Nothing is gained over an empty source, and a lent one is meant to be read once.
          if (entry.lends || lib.sizeHint(pipeline)[1] === 0) continue;
          let passes = 0;
          // The padding makes the size exact, so that only the pipeline itself stands in the way.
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
