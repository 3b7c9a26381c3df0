import { ARRAY, COMPLETE, enrolled, forEachScenario, GENERATOR, inputOf, PLAIN, stepOf } from "../laws/harness.js";
import { describe } from "../support/describe.js";
import {
  assertRandomSameAsFlow,
  assertSameAsFlow,
  collect,
  count,
  fusedConsumers,
  fusedStages,
  probe,
  stages,
  WAYS,
} from "./parity.js";

const KINDS = [ARRAY, GENERATOR, PLAIN, COMPLETE];

for (const [title, way] of Object.entries(WAYS)) {
  describe(`${title}, cannot be told from flow`, (test) => {
    test("for each stage of the law suite: lazy, collected and counted", () => {
      for (const entry of enrolled("stage")) {
        const check = ({ index, kind, items }) => {
          for (const end of entry.endless ? [undefined] : [undefined, collect, count]) {
            const build = (t) => ({
              source: inputOf(entry, items, t),
              steps: [stepOf(entry, index, t), ...(end ? [stepOf(end, 0, t)] : [])],
              read: end ? undefined : probe,
            });
            assertSameAsFlow(way, kind, build, fusedStages.includes(entry) && items.length === 3);
          }
        };
        forEachScenario(entry, check, KINDS);
      }
    });

    test("for each consumer of the law suite", () => {
      for (const entry of enrolled("consumer")) {
        const check = ({ index, kind, items }) => {
          const build = (t) => ({ source: inputOf(entry, items, t), steps: [stepOf(entry, index, t)] });
          assertSameAsFlow(way, kind, build, fusedConsumers.includes(entry));
        };
        forEachScenario(entry, check, KINDS);
      }
    });

    test("for random pipelines of stages that it fuses", () => assertRandomSameAsFlow(way, fusedStages, 1000));
    test("for random pipelines of stages of any kind", () => assertRandomSameAsFlow(way, stages, 1000));
  });
}
