import { dom, helpers, language } from "../../spec/platform/fit.js";
import { asynchronous } from "./async.js";
import { compiled, noEval } from "./compile.js";
import { lines } from "./lines.js";
import { paging } from "./paging.js";
import { protocol } from "./protocol.js";
import { commonJs, rust } from "./rust.js";
import { tables } from "./tables.js";

const OPTIONAL = { commonJs, dom, helpers, noEval };

/**
 * Runs the common checks and those of the named features. Features are named and not detected, so that no check is
 * left out in silence. Gives `{ name, error }` for each.
 *
 * @param hostChecks The features whose checks only this host can import.
 */
export async function runChecks(host, features, hostChecks = {}) {
  const optional = features.map((name) => OPTIONAL[name] ?? hostChecks[name]);
  const groups = [rust, protocol, compiled, asynchronous, lines, paging, tables, language, ...optional];
  const results = [];
  for (const [name, check] of groups.flatMap(Object.entries)) {
    // A Worker cannot make a second realm.
    if (host.realm === null && name.includes("another realm")) continue;
    try {
      await check(host);
      results.push({ name });
    } catch (error) {
      results.push({ name, error: `${error}\n${error?.stack ?? ""}` });
    }
  }
  return results;
}
