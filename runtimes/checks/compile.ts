import { collect, filter, map, mapPure, range, stepBy, sum, take } from "stridewise";
import { compile } from "stridewise/compile";
import { fails, same } from "../../spec/support/portable.js";
import { spy, tracked } from "../../spec/support/tracked.js";

export const compiled = {
  "compile runs over arrays, typed arrays, ranges and other iterables"() {
    const total = compile(
      filter((x) => x % 2 === 1),
      map((x) => x * 3),
      sum,
    );
    same(
      [[1, 2, 3], Int8Array.of(1, 2, 3), range(4), new Set([1, 2, 3])].map((source) => total(source)),
      [12, 12, 12, 12],
    );
  },

  "compile keeps an advance an advance"() {
    const render = spy();
    same([compile(mapPure(render), stepBy(5e14), collect)(range(1e15)), render.calls.length], [[0, 5e14], 2]);
  },

  "compile closes the source on an early exit"() {
    const source = tracked(10);
    same([compile(take(2), collect)(source), source.counts.closed], [[0, 1], 1]);
  },
};

/** Shows that a host which is meant to forbid generated code does, so that `compile` had to fall back. */
export const noEval = {
  "the host forbids generated code": () => fails(() => new Function(""), /^EvalError/),
};
