import * as stridewise from "stridewise";
import { calleeOf, generateSite } from "../../lib/plugin/generating/site.js";
import { fusedNames, isBare, startOfSite } from "../../lib/plugin/generating/steps.js";
import * as runtime from "../../lib/plugin/runtime/index.js";

/** The operation and the arguments that made a step or a range. */
const calls = new WeakMap();
const bareNames = new Map(
  fusedNames()
    .filter(isBare)
    .map((name) => [stridewise[name], name]),
);

/** The main entry, but its calls are remembered, so that `built` can write them down again. */
export const remembering = { ...stridewise };
for (const name of fusedNames().filter((name) => !isBare(name))) {
  remembering[name] = (...args) => {
    const made = stridewise[name](...args);
    // `when` hands out functions that it has not made.
    const own = name === "when" ? (source) => made(source) : made;
    calls.set(own, { name, args });
    return own;
  };
}

function describe(step) {
  const call = calls.get(step);
  if (!call) return { name: bareNames.get(step) ?? "own" };
  const inner = call.name === "when" ? describe(call.args[1]) : undefined;
  return { name: call.name, arity: call.args.length, inner, args: call.args };
}

export function built(...steps) {
  return (source) => {
    const all = [...(calls.has(source) ? [source] : []), ...steps];
    const { start } = startOfSite(all.map(describe));
    if (start === all.length) return stridewise.pipe(source, ...steps);
    const fused = all.slice(start).map(describe);
    const { text, checkers, helpers } = generateSite("site", fused, "$");
    const checker = new Function(
      "r",
      `const {${helpers.map((h) => `${h}: $${h}`)}} = r; ${[...checkers.values()].join("")} ${text} return {site, ${[...checkers.keys()]}}`,
    )(runtime);
    const call = (step) =>
      checker[calleeOf(step, "$")](...(step.inner ? [step.args[0], step.inner.args && call(step.inner)] : step.args));
    const operands = fused.filter((step) => step.args).map(call);
    if (start === 0 && all[0] === source) return checker.site(...operands);
    return checker.site(stridewise.pipe(source, ...steps.slice(0, steps.length - fused.length)), ...operands);
  };
}
