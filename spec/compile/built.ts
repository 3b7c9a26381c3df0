// Puts steps that a test has made at run time through the build plugin, by writing them down as a module.
import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { fusedNames, isBare, kindOf } from "../../lib/plugin/generating/records.js";
import { evaluate, rewrite } from "../plugin/rewriting.js";

/** The operation and the arguments that made a step or a range. */
const calls = new WeakMap();
const [bareNames, calledNames] = stridewise.partition(isBare)(fusedNames());
const heading = `import { pipe, ${fusedNames().join(", ")} } from "stridewise";`;
const modules = new Map();

/** The main entry, but the calls that a loop can hold are remembered for `built`. */
export const remembering = { ...stridewise };
for (const name of calledNames) {
  remembering[name] = (...args) => {
    const made = stridewise[name](...args);
    // `when` hands out functions that it has not made.
    const own = name === "when" ? (source) => made(source) : made;
    calls.set(own, { name, args });
    return own;
  };
}

/** Makes a function of `values` from the text of an expression, and tells what the plugin made of its pipelines. */
export function build(expression) {
  if (!modules.has(expression)) {
    const { code, outcomes } = rewrite(`${heading} export const run = (values) => ${expression};`);
    modules.set(expression, { run: evaluate(code).run, outcomes });
  }
  return modules.get(expression);
}

/** The same function without the plugin. */
export function unbuilt(expression) {
  return new Function("lib", "values", `with (lib) return ${expression};`).bind(undefined, stridewise);
}

function nameOf(step) {
  return calls.get(step)?.name ?? bareNames.find((name) => stridewise[name] === step);
}

function isKnown(step) {
  return nameOf(step) === "when" ? isKnown(calls.get(step).args[1]) : nameOf(step) !== undefined;
}

const namesIn = (step) => (nameOf(step) === "when" ? ["when", ...namesIn(calls.get(step).args[1])] : [nameOf(step)]);

/** What a user's code does with a lazy pipeline: as steps, and as the texts that `built` writes for those. */
export const ENDINGS = new Map(
  [
    "[...$]",
    "Array.from($, String)",
    "{ const seen = []; for (const x of $) seen.push(x); return seen; }",
    "{ const seen = []; for (const x of $) if (seen.push(x) === 2) break; return seen; }",
    "{ for (const x of $) throw new Error(String(x)); }",
    "{ const [] = $; }",
  ].map((text) => [new Function(`return ($) => ${text}`)(), text]),
);

/** The steps that start at the end of their source. */
const FROM_THE_END = ["rev", "rfind", "rfold", "rposition", "last", "takeLast"];
/** The stages after which those may be left to the library. */
const WITHOUT_END =
  "chain chunks chunksExact flatMap flatten pairwise pickAt rev skipEvery skipLast stepBy when windows zip zipLongest".split(
    " ",
  );

/** Whether the plugin must make one loop of these steps, but for `WITHOUT_END`. More than five can be too many for one. */
export function makeOneLoop(steps) {
  const known = ENDINGS.has(steps.at(-1)) ? steps.slice(0, -1) : steps;
  const hasEnd = known !== steps || kindOf(nameOf(steps.at(-1))) === "consumer";
  return hasEnd && known.every(isKnown) && known.flatMap(namesIn).length <= 6;
}

/** Whether a loop of these steps asks for a size exactly where the cursors do. The others ask in an order of their own. */
export function asksAlike(steps) {
  const isOwnWay = (name) => [...FROM_THE_END, "chain", "skipLast"].includes(name);
  return !steps.flatMap(namesIn).some(isOwnWay);
}

/** Whether it may pass items that the cursors pull, since it asks for a size after a stage has filled its buffer. */
export function findsTail(steps) {
  return steps.flatMap(namesIn).some((name) => ["last", "takeLast"].includes(name));
}

function assertFused(steps, outcomes) {
  const names = steps.flatMap(namesIn);
  const before = names.slice(
    0,
    Math.max(
      0,
      names.findLastIndex((name) => FROM_THE_END.includes(name)),
    ),
  );
  const reasons = before
    .filter((name) => WITHOUT_END.includes(name))
    .map((name) => `a loop cannot start at the end of ${name}`);
  if (names.length > 1 && names.at(-1) === "rposition")
    reasons.push("a loop cannot count what is left of the stages before rposition");
  if (names.length >= 6) reasons.push("its loop would be too large");
  assert.ok(outcomes.length === 1 && ["fused", ...reasons].includes(outcomes[0]), `${names}: ${outcomes}`);
}

/** Composes steps as `flow` does. Those of `remembering` are called again, with the same arguments. */
export function built(...steps) {
  return (source) => {
    const values = [];
    const variable = (value) => `values[${values.push(value) - 1}]`;
    function write(step) {
      const [name, args] = [nameOf(step), calls.get(step)?.args];
      if (!args) return name ?? variable(step);
      return `${name}(${args.map((value, at) => (name === "when" && at === 1 ? write(value) : variable(value)))})`;
    }
    const ending = ENDINGS.get(steps.at(-1));
    const pipeline = `pipe(${[source, ...(ending ? steps.slice(0, -1) : steps)].map(write)})`;
    const { run, outcomes } = build(ending?.replace("$", pipeline) ?? pipeline);
    if (makeOneLoop(steps)) assertFused(steps, outcomes);
    return run(values);
  };
}
