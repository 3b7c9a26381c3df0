import { ARRAY, enrolled, forEachScenario, GENERATOR, inputOf, PLAIN, stepOf } from "../laws/harness.js";
import { describe } from "../support/describe.js";
import {
  assertRandomSameAsFlow,
  assertSameAsFlow,
  collect,
  count,
  fusedStages,
  HINTED,
  isFused,
  OWN,
  probe,
  stages,
  WAYS,
} from "./parity.js";

for (const [title, way] of Object.entries(WAYS)) {
  const kinds = [ARRAY, GENERATOR, PLAIN, way.seesNoCursors ? HINTED : OWN];

  describe(`${title}, cannot be told from flow`, (test) => {
    test("for each stage of the law suite: lazy, collected and counted", () => {
      for (const entry of enrolled("stage")) {
        const check = ({ index, kind, items }) => {
          for (const end of entry.endless ? [undefined] : [undefined, collect, count]) {
            const build = (t, lib) => ({
              source: inputOf(entry, items, t),
              steps: [stepOf(entry, index, t, lib), ...(end ? [stepOf(end, 0, t, lib)] : [])],
              read: end ? undefined : probe,
            });
            assertSameAsFlow(way, kind, build, isFused(way, entry) && items.length === 3);
          }
        };
        forEachScenario(entry, check, kinds);
      }
    });

    test("for each consumer of the law suite", () => {
      for (const entry of enrolled("consumer")) {
        const check = ({ index, kind, items }) => {
          const build = (t, lib) => ({ source: inputOf(entry, items, t), steps: [stepOf(entry, index, t, lib)] });
          assertSameAsFlow(way, kind, build, isFused(way, entry));
        };
        forEachScenario(entry, check, kinds);
      }
    });

    test("for random pipelines of stages that it fuses", () => assertRandomSameAsFlow(way, fusedStages(way), 1000));
    test("for random pipelines of stages of any kind", () => assertRandomSameAsFlow(way, stages, 1000));

    if (way.seesNoCursors) {
      test("for random pipelines that start at the end of their source", () => {
        const names =
          /^(rev|takeLast|skipLast|sorted\w*|take|skip|enumerate|map|mapPure|filter|chain|chunkBy|stepBy|flatMap)$/;
        const ends = enrolled("consumer").filter(({ name }) =>
          /^(last|rfind|rfold|rposition|collect|first|nth|count)$/.test(name),
        );
        assertRandomSameAsFlow(
          way,
          fusedStages(way).filter(({ name }) => names.test(name)),
          2000,
          ends,
        );
      });
    }
  });
}
