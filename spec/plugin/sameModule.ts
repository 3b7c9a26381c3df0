import assert from "node:assert/strict";
import { evaluate, rewrite } from "./rewriting.js";

export const IMPORT = `import { collect, count, cycle, enumerate, filter, find, first, flow, fold, groupBy, includes, last, map, mean,
  minMax, nth, once, peekable, pipe, range, rev, skip, sorted, stepBy, sum, sumBy, take, when } from "stridewise";`;

/** `see` logs when an expression is evaluated, `f` when a callback runs, and `own` when a user's step is applied. */
const PRELUDE = `
  export const log = [];
  const see = (label, value) => (log.push(label), value);
  const f = (x) => see("f" + x, x * 2);
  const own = (source) => see("own", [...source]);
  const xs = [3, 1, 2];
  export let result;`;

async function outcomeOf(code, id) {
  const { log, result } = evaluate(code, id);
  return { log, result: await result };
}

/** Checks that a module behaves the same after the plugin, and that the report is `expected`. Returns the new code. */
export async function check(body, expected, { id, imports = IMPORT } = {}) {
  const original = `${imports}${PRELUDE} try { ${body} } catch (error) { result = String(error); }`;
  const { code, outcomes } = rewrite(original, id);
  const before = await outcomeOf(original, id);
  assert.doesNotMatch(String(before.result), /^(ReferenceError|undefined$)/);
  assert.deepEqual(await outcomeOf(code, id), before);
  assert.deepEqual(outcomes, expected);
  // An import of `flow` and `pipe` may remain, to join the user's own steps. Those two do not need the engine.
  if (expected.length > 0 && expected.every((one) => one === "fused") && imports === IMPORT)
    assert.doesNotMatch(code.replace(/import \{ flow(, pipe)?\s+\} from "stridewise"/, ""), /"stridewise"/);
  return code;
}

export const fused = (count) => Array(count).fill("fused");
