import { describe } from "../support/describe.js";
import { assertRandomSameAsFlow, assertSameAsFlow, fusedStages, OWN, WAYS } from "./parity.js";

describe("a sample of random pipelines cannot be told from flow", (test) => {
  for (const [title, way] of Object.entries(WAYS)) test(title, () => assertRandomSameAsFlow(way, fusedStages(way), 60));
});

describe("after a short chunk, a loop and the cursors both leave the source alone", (test) => {
  const build = (t, lib) => ({ source: t.source([0]), steps: [lib.stepBy(2), lib.chunks(2), lib.collect] });
  for (const [title, way] of Object.entries(WAYS)) test(title, () => assertSameAsFlow(way, OWN, build));
});
