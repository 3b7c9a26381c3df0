import { RESULTS } from "../../common/checks/numeric.js";
import { LOWER_WITHOUT_SCAN, UPPER } from "../../core/bounds.js";
import { MAX_COUNT } from "../../core/checks.js";
import { begin, forAll, UNKNOWN } from "../emitter.js";
import type { ConsumerRecord, Place } from "../operation.js";
import { F, INIT, SYNC_F } from "../parameters.js";
import { checkFinite } from "../sizeChecks.js";

/** The consumers that reduce all the items to one value. */
export const folds: Record<string, ConsumerRecord> = {
  fold: {
    parameters: [INIT, F],
    fuse: ({ program, source }, init, f) =>
      `result = ${init}; ${forAll(program, source, `result = ${f}(result, item);`)}`,
  },

  reduce: {
    parameters: [F, { isOptional: true }],
    fuse: ({ program, source }, f, init?: string) =>
      init
        ? `result = ${init}; ${forAll(program, source, `result = ${f}(result, item);`)}`
        : `let started; ${forAll(program, source, `result = started ? ${f}(result, item) : item; started = true;`)}`,
  },

  forEach: {
    parameters: [F],
    fuse: ({ program, source }, f) => forAll(program, source, `${f}(item);`),
  },

  sum: { fuse: addUp },
  sumBy: { parameters: [SYNC_F], fuse: addUp },
  mean: { fuse: average },
  meanBy: { parameters: [SYNC_F], fuse: average },

  count: { onlySkips: true, fuse: countAll },
};

/** The extra argument that makes a check's message refer to the results of `f`, if there is an `f`. */
function whatOf(f: string): string[] {
  return f ? [`"${RESULTS}"`] : [];
}

/** @param f Empty if the items themselves are added. */
function addUp({ program, source, name }: Place, f = ""): string {
  // Bigints are added in `result`, so that `total` only ever holds a number and is not boxed.
  const add = `
    const value = ${f}(item);
    if (typeof value === "number" && result === undefined) {
      total += value;
      sawNumber = true;
    } else {
      ${program.call("checkOperand", name, "value", 'sawNumber ? "number" : "bigint"', ...whatOf(f))};
      result = (result ?? 0n) + value;
    }`;
  return `
    ${checkFinite(program, source, name)}
    let total = 0, sawNumber = false;
    ${forAll(program, source, add)}
    result ??= total;`;
}

function average({ program, source, name }: Place, f = ""): string {
  const add = `
    const value = ${f}(item);
    if (typeof value !== "number") ${program.call("checkAveraged", name, "value", ...whatOf(f))};
    total += value;
    count++;`;
  return `
    ${checkFinite(program, source, name)}
    let total = 0, count = 0;
    ${forAll(program, source, add)}
    if (count) result = total / count;`;
}

function countAll({ program, source, name }: Place): string {
  const lower = source.bound(LOWER_WITHOUT_SCAN);
  const refuse = (size: string): string => `${program.call("checkSize", name, size)};`;
  const checks = `
    const most = ${MAX_COUNT};
    ${lower === UNKNOWN ? "" : `if (${lower} === most && ${source.bound(UPPER)} > most) ${refuse("most + 1")}`}
    ${checkFinite(program, source, name)}
    result = 0;`;
  if (!source.advance) return `${checks} ${forAll(program, source, "result++;")}`;
  // The second iteration checks for an item beyond `MAX_COUNT`, which is too many to count.
  return `${checks}
    ${begin(source, "break run;")}
    for (let wanted = most, passed; ; wanted = 1) {
      ${source.advance("wanted", "passed")}
      result += passed;
      if (passed < wanted) break;
      ${refuse("result")}
    }`;
}
