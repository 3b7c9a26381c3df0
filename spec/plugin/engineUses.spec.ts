import assert from "node:assert/strict";
import { findPipelines } from "../../lib/plugin/rewriting/transform.js";
import { describe } from "../support/describe.js";
import { rewrite } from "./rewriting.js";

const AGAIN = "the library is exported again; import it from stridewise where it is used";
const LOADED = "the library is loaded without an import declaration";

describe("the findings name what keeps the engine outside a pipeline", (test) => {
  for (const [code, ...outcomes] of [
    ['import { peekable } from "stridewise"; peekable(text);', "peekable has no loop"],
    ['import { once } from "stridewise"; f(once(1));', "once is used outside a loop"],
    ['import { flow, map } from "stridewise"; export const a = flow(map(f));', "map is used outside a loop"],
    ['import { map } from "stridewise"; export { map };', "map is exported again"],
    ['import * as s from "stridewise"; f(s);', "s is used as a whole"],
    ['import * as s from "stridewise"; f(s.map, s.descending);', "map is used outside a loop"],
    ['export { pipe, map } from "stridewise";', AGAIN],
    ['export * from "stridewise";', AGAIN],
    ['export * as s from "stridewise";', AGAIN],
    ['const s = require("stridewise");', LOADED],
    ['import s = require("stridewise");', LOADED],
    ['await import("stridewise");', LOADED],
    ['import { pipe } from "stridewise/async"; pipe(xs);', "stridewise/async has no loops"],
    ['export * from "stridewise/compile";', "stridewise/compile has no loops"],

    ['import "stridewise"; import { map } from "stridewise"; import { take } from "stridewise/async";'],
    ['import { descending, stop, SIZE_HINT } from "stridewise"; f(descending, stop, SIZE_HINT);'],
    ['import { map, Stage } from "stridewise"; let a: typeof map | Stage;'],
    ['export { pipe, Stage, type map } from "stridewise"; export type * from "stridewise";'],
    ['import { SIZE_HINT } from "stridewise/protocol"; f(SIZE_HINT);'],
  ]) {
    test(code, () => assert.deepEqual(rewrite(code, "module.ts"), { code, outcomes }));
  }

  test("and all of a module that is not to be rewritten", () => {
    const code = 'import { map, pipe, sum } from "stridewise"; pipe(xs, map(f), sum); rows.map(sum); pipe(xs, own);';
    assert.deepEqual(
      findPipelines(code, "module.js", "it is excluded").map(({ start, reason }) => [
        code.slice(start, start + 4),
        reason,
      ]),
      [
        ["pipe", "it is excluded"],
        ["sum)", "it is excluded"],
      ],
    );
  });
});
