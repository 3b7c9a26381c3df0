import { checkOperand } from "../common/values/numeric.js";
import { MAX_COUNT } from "../core/checks.js";
import { LOWER, QUICK_LOWER, UPPER } from "../core/cursor.js";
import { checkSize, MAX_ARRAY_LENGTH } from "../core/exhaust.js";
import type { Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** Returns statements that set `result`. They may leave early with `break run`. */
export type FuseConsumer = (program: Program, source: Emitter, ...args: unknown[]) => string;

export const consumers: Record<string, FuseConsumer> = {
  collect: (program, source) => `
    ${program.bind(checkSize)}("collect", ${source.bound(QUICK_LOWER)}, ${program.bind(MAX_ARRAY_LENGTH)});
    result = [];
    ${each(source, "result.push(item);")}`,

  sum: (program, source) => `
    ${program.bind(checkSize)}("sum", ${source.bound(QUICK_LOWER)});
    let total = 0, sawNumber = false;
    ${each(
      source,
      `if (typeof item === "number" && result === undefined) { total += item; sawNumber = true; continue; }
       ${program.bind(checkOperand)}("sum", item, sawNumber ? "number" : "bigint");
       result = (result ?? 0n) + item;`,
    )}
    result ??= total;`,

  count(program, source) {
    const [most, check] = [program.bind(MAX_COUNT), program.bind(checkSize)];
    return `
      const lower = ${source.bound(LOWER)};
      if (lower >= ${most} && ${source.bound(UPPER)} > ${most}) ${check}("count", lower + 1);
      let passed;
      ${source.advance(most, "passed")}
      result = passed;
      if (passed < ${most}) break run;
      const one = 1;
      ${source.advance("one", "passed")}
      ${check}("count", ${most} + passed);`;
  },

  fold,

  reduce: (program, source, f, ...init) =>
    init.length > 0
      ? fold(program, source, f, init[0])
      : `let started = false;
         ${each(source, `result = started ? ${program.bind(f)}(result, item) : item; started = true;`)}`,

  forEach: (program, source, f) => each(source, `${program.bind(f)}(item);`),

  find: (program, source, predicate) =>
    each(source, `if (${program.bind(predicate)}(item)) { result = item; break run; }`),

  any: (program, source, predicate) => `
    result = false;
    ${each(source, `if (${program.bind(predicate)}(item)) { result = true; break run; }`)}`,

  all: (program, source, predicate) => `
    result = true;
    ${each(source, `if (!${program.bind(predicate)}(item)) { result = false; break run; }`)}`,
};

function fold(program: Program, source: Emitter, f: unknown, init: unknown): string {
  return `result = ${program.bind(init)}; ${each(source, `result = ${program.bind(f)}(result, item);`)}`;
}

function each(source: Emitter, body: string): string {
  return source.each?.(body) ?? `items: for (;;) { let item; ${source.pull("item", "break items;")} ${body} }`;
}
