import assert from "node:assert/strict";
import * as S from "stridewise";
import * as A from "stridewise/async";
import { checkAsyncStage, checkStage } from "stridewise/testing";
import { asyncOnly } from "../laws/asyncTable.js";
import { table } from "../laws/table.js";
import { describe } from "../support/describe.js";

const ITEMS = [3, 1, 1, 4];
const unwatched = { spy: (f) => f, pure: (f) => f, source: (items) => items };

/** These stages keep their source open for the next reader, which the check reports as a leak. */
const KEEPING_OPEN = ["byRef", "memoize"];

for (const [lib, check, entries] of [
  [S, checkStage, table],
  [A, checkAsyncStage, [...table, ...asyncOnly]],
]) {
  describe(`${check.name} of the library's stages`, (test) => {
    const stages = entries.filter(({ kind, name }) => kind === "stage" && name in lib);
    for (const entry of stages) {
      test(entry.name, async () => {
        const cases = ((lib === A && entry.asyncArgs) || entry.args)?.(unwatched);
        const args = cases?.[Math.floor(cases.length / 2)];
        const step = entry.use ? entry.use(lib, ...(args ?? [])) : args ? lib[entry.name](...args) : lib[entry.name];
        const items = entry.input?.(ITEMS, unwatched) ?? ITEMS;
        const checking = async () => check(entry.endless ? lib.flow(step, lib.take(6)) : step, items);
        if (KEEPING_OPEN.includes(entry.name)) await assert.rejects(checking, /law 8 .*left the source open$/s);
        else await checking();
      });
    }
  });
}

describe("checkAsyncStage of stages that work between calls", (test) => {
  /** Returns `n` after 7n turns of the microtask queue. */
  async function slowly(n) {
    for (let turn = 0; turn < 7 * n; turn++) await null;
    return n;
  }
  async function* twice(n) {
    yield await slowly(n);
    yield await slowly(n);
  }
  const failAtFour = async (n) => ((await slowly(n)) === 4 ? assert.fail("four") : n);

  for (const [name, stage] of Object.entries({
    "prefetch(1)": A.prefetch(1),
    "mapConcurrent, in order": A.mapConcurrent(3, slowly),
    "mapConcurrent that throws": A.mapConcurrent(2, failAtFour),
    "flatMapConcurrent of two": A.flatMapConcurrent(2, twice),
    "flatMapConcurrent of all": A.flatMapConcurrent(Infinity, twice),
    "prefetch, then take": A.flow(A.prefetch(2), A.map(slowly), A.take(5)),
    "prefetch, then take of all": A.flow(A.prefetch(1), A.take(6)),
  })) {
    test(name, () => checkAsyncStage(stage, [5, 1, 3, 4, 0, 2]));
  }
});
