import { describe } from "../support/describe.js";
import { enrolled } from "./harness.js";
import { anyMixOfThreeSteps } from "./iteratorLaws.js";

describe("any three pulls, advances and hints, from both ends, agree with plain next()", (test) => {
  for (const entry of enrolled("source", "stage")) test(entry.name, () => anyMixOfThreeSteps(entry));
});
