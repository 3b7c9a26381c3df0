import { beatsMax, beatsMin } from "../common/ordering/extremes.js";
import { addToCount, addToGroup, addToMap } from "../common/collections.js";
import { checkOperand } from "../common/checks/numeric.js";
import { MAX_COUNT } from "../core/checks.js";
import { LOWER, LOWER_WITHOUT_SCAN, UPPER } from "../core/cursor.js";
import { checkSize, MAX_ARRAY_LENGTH } from "../core/exhaust.js";
import { each, type Emitter } from "./emitter.js";
import type { Operands, Program } from "./program.js";

/** Returns statements that set `result`. They may leave early with `break run`. */
export type FuseConsumer = (program: Program, source: Emitter, operands: Operands) => string;

export const consumers: Record<string, FuseConsumer> = {
  collect: (program, source, { name }) => `
    ${checkFits(program, source, name)}
    result = [];
    ${forAll(source, "result.push(item);")}`,

  sum: (program, source, { name }) => `
    ${checkFinite(program, source, name)}
    let total = 0, sawNumber = false;
    ${forAll(
      source,
      `if (typeof item === "number" && result === undefined) {
         total += item;
         sawNumber = true;
       } else {
         ${program.bind(checkOperand)}(${name}, item, sawNumber ? "number" : "bigint");
         result = (result ?? 0n) + item;
       }`,
    )}
    result ??= total;`,

  count(program, source, { name }) {
    const check = program.bind(checkSize);
    const checks = `
      const most = ${MAX_COUNT};
      if (${source.bound(LOWER)} === most && ${source.bound(UPPER)} > most) ${check}(${name}, most + 1);
      ${checkFinite(program, source, name)}`;
    if (!source.advance) return `${checks} result = 0; ${forAll(source, "result++;")}`;
    return `${checks}
      let passed;
      ${source.advance("most", "passed")}
      result = passed;
      if (passed < most) break run;
      const one = 1;
      ${source.advance("one", "passed")}
      ${check}(${name}, most + passed);`;
  },

  fold: (_, source, { callback, init }) =>
    `result = ${init}.value; ${forAll(source, `result = ${callback}(result, item);`)}`,

  reduce: (_, source, { callback, init }) => `
    let started = ${init} !== undefined;
    result = ${init}?.value;
    ${forAll(source, `result = started ? ${callback}(result, item) : item; started = true;`)}`,

  forEach: (_, source, { callback }) => forAll(source, `${callback}(item);`),

  find: (_, source, { callback }) => forAll(source, `if (${callback}(item)) { result = item; break run; }`),

  any: (_, source, { callback }) =>
    `result = false; ${forAll(source, `if (${callback}(item)) { result = true; break run; }`)}`,

  all: (_, source, { callback }) =>
    `result = true; ${forAll(source, `if (!${callback}(item)) { result = false; break run; }`)}`,

  min: (...args) => best("<", beatsMin, ...args),
  minBy: (...args) => best("<", beatsMin, ...args),
  max: (...args) => best(">", beatsMax, ...args),
  maxBy: (...args) => best(">", beatsMax, ...args),

  groupBy: (program, source, { name, callback }) => `
    ${checkFits(program, source, name)}
    result = new Map();
    ${forAll(source, `${program.bind(addToGroup)}(result, ${callback}(item), item);`)}`,

  countBy: (program, source, { name, callback }) => `
    ${checkFinite(program, source, name)}
    result = new Map();
    ${forAll(source, `${program.bind(addToCount)}(result, ${callback}(item));`)}`,

  toSet: (program, source, { name }) => `
    ${checkFinite(program, source, name)}
    result = new Set();
    ${forAll(source, "result.add(item);")}`,

  toMap: (program, source, { name }) => `
    ${checkFinite(program, source, name)}
    result = new Map();
    ${forAll(source, `${program.bind(addToMap)}(result, item, ${name});`)}`,
};

function forAll(source: Emitter, body: string): string {
  return `items: { ${each(source, "item", body, "break items;")} }`;
}

function checkFinite(program: Program, source: Emitter, name: string): string {
  return `${program.bind(checkSize)}(${name}, ${source.bound(LOWER_WITHOUT_SCAN)});`;
}

function checkFits(program: Program, source: Emitter, name: string): string {
  return `${program.bind(checkSize)}(${name}, ${source.bound(LOWER_WITHOUT_SCAN)}, ${MAX_ARRAY_LENGTH});`;
}

/** @param operator What `beats` comes to for two numbers, unless one is NaN. */
function best(operator: string, beats: unknown, ...[program, source, operands]: Parameters<FuseConsumer>): string {
  const { name, callback } = operands;
  // A variable that only ever holds numbers is not boxed.
  return `
    ${checkFinite(program, source, name)}
    let started = false, bestKey, bestNumber = NaN;
    ${forAll(
      source,
      `const key = ${callback}(item), isNumber = typeof key === "number";
       if (!(isNumber && bestNumber ${operator}= key)) {
         if ((isNumber && key ${operator} bestNumber) || !started || ${program.bind(beats)}(key, bestKey, ${name})) {
           started = true;
           result = item;
           bestKey = key;
           bestNumber = isNumber ? key : NaN;
         }
       }`,
    )}`;
}
