// Puts steps that a test has made at run time through the build plugin, by writing them down as a module.
import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { fusedNames, isBare, kindOf } from "../../lib/plugin/generating/steps.js";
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

/** Whether the plugin must make one loop of these steps. More than six can be too many for one. */
export function makeOneLoop(steps) {
  return steps.length <= 6 && steps.every(isKnown) && kindOf(nameOf(steps.at(-1))) === "consumer";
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
    const { run, outcomes } = build(`pipe(${[source, ...steps].map(write)})`);
    if (makeOneLoop(steps)) assert.deepEqual(outcomes, ["fused"]);
    return run(values);
  };
}
