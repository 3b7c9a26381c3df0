// Runs steps that a test created at run time through the build plugin, by writing them out as a module.
import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { fusedNames, isBare, kindOf } from "../../lib/plugin/generating/records.js";
import { evaluate, rewrite } from "../plugin/rewriting.js";

/** The operation and the arguments that made a step or a range. */
const calls = new WeakMap();
const [bareNames, calledNames] = stridewise.partition(isBare)(fusedNames());
const heading = `import { pipe, ${fusedNames().join(", ")} } from "stridewise";`;
const modules = new Map();

/** A copy of the main entry whose fusable operations record their name and arguments for `built`. */
export const remembering = { ...stridewise };
for (const name of calledNames) {
  remembering[name] = (...args) => {
    const made = stridewise[name](...args);
    // `when` returns an existing function, so wrap that to get a unique key for `calls`.
    const own = name === "when" ? (source) => made(source) : made;
    calls.set(own, { name, args });
    return own;
  };
}

/** Runs an expression through the plugin. Returns it as a function of `values`, with each pipeline's outcome. */
export function build(expression) {
  if (!modules.has(expression)) {
    const { code, outcomes } = rewrite(`${heading} export const run = (values) => ${expression};`);
    modules.set(expression, { run: evaluate(code).run, outcomes });
  }
  return modules.get(expression);
}

/** Turns an expression into a function of `values`, without the plugin. */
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

/** Ways in which user code reads a lazy pipeline. Maps each one, as a step, to the code that `built` writes for it. */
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
/** The plugin need not fuse a pipeline in which one of these stages comes before a `FROM_THE_END` step. */
const WITHOUT_END =
  "chain chunks chunksExact flatMap flatten pairwise pickAt rev skipEvery skipLast stepBy when windows zip zipLongest".split(
    " ",
  );

/**
 * Whether the plugin should fuse these steps into one loop. `assertFused` lists the exceptions, such as a `WITHOUT_END`
 * stage, or a loop that is too large, which can happen with six steps.
 */
export function makeOneLoop(steps) {
  const known = ENDINGS.has(steps.at(-1)) ? steps.slice(0, -1) : steps;
  const hasEnd = known !== steps || kindOf(nameOf(steps.at(-1))) === "consumer";
  return hasEnd && known.every(isKnown) && known.flatMap(namesIn).length <= 6;
}

/** Whether a loop of these steps reads the size hint at exactly the same points as the cursors do. */
export function asksAlike(steps) {
  const isOwnWay = (name) => [...FROM_THE_END, "chain", "skipLast"].includes(name);
  return !steps.flatMap(namesIn).some(isOwnWay);
}

/** Whether the loop may skip items that the cursors pull, because it reads the size after a stage fills its buffer. */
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

/** Composes steps like `flow`, but through the plugin. A step from `remembering` is written as its original call. */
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
