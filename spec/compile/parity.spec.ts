import { describe } from "../support/describe.js";
import { assertRandomSameAsFlow, fusedStages, WAYS } from "./parity.js";

describe("a sample of random pipelines cannot be told from flow", (test) => {
  for (const [title, way] of Object.entries(WAYS)) test(title, () => assertRandomSameAsFlow(way, fusedStages(way), 60));
});
