import { dom, helpers, language } from "../../spec/platform/fit.js";
import { asynchronous } from "./async.js";
import { compiled, noEval } from "./compile.js";
import { protocol } from "./protocol.js";
import { commonJs, rust } from "./rust.js";

const OPTIONAL = { commonJs, dom, helpers, noEval };

/**
 * Runs the common checks and those of the named features. Features are named and not detected, so that no check is
 * left out in silence. Gives `{ name, error }` for each.
 */
export async function runChecks(host, features) {
  const groups = [rust, protocol, compiled, asynchronous, language, ...features.map((name) => OPTIONAL[name])];
  const results = [];
  for (const [name, check] of groups.flatMap(Object.entries)) {
    try {
      await check(host);
      results.push({ name });
    } catch (error) {
      results.push({ name, error: `${error}\n${error?.stack ?? ""}` });
    }
  }
  return results;
}
