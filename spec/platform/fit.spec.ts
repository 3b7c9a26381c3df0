import { runInNewContext } from "node:vm";
import { describe } from "../support/describe.js";
import { language } from "./fit.js";

// `npm run test:runtimes` also runs these in other engines, along with the checks that Node 20 cannot run.
describe("the fit with the language", (test) => {
  const host = { realm: runInNewContext("globalThis") };
  for (const [name, check] of Object.entries(language)) test(name, () => check(host));
});
