import { describe } from "../support/describe.js";
import { assertRandomSameAsFlow, assertSameAsFlow, fusedStages, OWN, WAYS } from "./parity.js";

describe("a sample of random pipelines cannot be told from flow", (test) => {
  for (const [title, way] of Object.entries(WAYS)) test(title, () => assertRandomSameAsFlow(way, fusedStages(way), 60));
});

for (const [name, stepsOf] of Object.entries({
  "a short chunk": (lib) => [lib.chunks(2), lib.collect],
  "a skip past the last pair": (lib) => [lib.pairwise, lib.count],
  "a skip past the last window": (lib) => [lib.windows(3), lib.count],
})) {
  describe(`after ${name}, a loop and the cursors both leave the source alone`, (test) => {
    const build = (t, lib) => ({ source: t.source([0]), steps: [lib.stepBy(2), ...stepsOf(lib)] });
    for (const [title, way] of Object.entries(WAYS)) test(title, () => assertSameAsFlow(way, OWN, build));
  });
}
