import { anyMixOfThreeSteps } from "../laws/iteratorLaws.js";
import { describe } from "../support/describe.js";
import { table } from "./enrolment.js";

describe("any three steps answer as plain next() does", (test) => {
  for (const entry of table) test(entry.name, () => anyMixOfThreeSteps(entry));
});
