import assert from "node:assert/strict";
import * as lib from "stridewise";
import { describe } from "../support/describe.js";

/** Each stage that takes one callback, with the name of that parameter. */
const CALLBACKS = {
  filterMap: "f",
  inspect: "f",
  flatMap: "f",
  mapWhile: "f",
  intersperseWith: "f",
  batching: "f",
  takeWhile: "predicate",
  skipWhile: "predicate",
  split: "predicate",
  chunkBy: "key",
  dedupBy: "key",
  uniqueBy: "key",
  sortedBy: "key",
  sortedWith: "compare",
};
const SIZED = ["chunks", "chunksExact", "windows"];
const COUNTED = ["takeLast", "skipLast"];
const VARIADIC = ["zipLongest", "interleave"];
const BARE = ["flatten", "pairwise", "dedup", "unique", "withPosition", "sorted"];
const NO_COUNTS = [-1, 1.5, NaN, Infinity, 2 ** 53];

function refuses(call, kind, start) {
  assert.throws(call, (error) => error instanceof kind && error.message.startsWith(start), `${kind.name}: ${start}`);
}

describe("bad input to the mapping, grouping, combining and ordering stages", (test) => {
  test("a callback that is no function", () => {
    for (const [name, parameter] of Object.entries(CALLBACKS)) {
      refuses(() => lib[name](), TypeError, `${name}: ${parameter} must be a function, got undefined`);
    }
    refuses(() => lib.scan(Math.max), TypeError, "scan: f must be a function");
  });

  test("a size or a count that is out of range", () => {
    for (const value of [0, ...NO_COUNTS]) {
      for (const name of SIZED) refuses(() => lib[name](value), RangeError, `${name}: size must be a positive integer`);
      refuses(() => lib.shard(0, value), RangeError, "shard: count must be a positive integer");
    }
    for (const value of NO_COUNTS) {
      for (const name of COUNTED)
        refuses(() => lib[name](value), RangeError, `${name}: n must be an integer from 0 to`);
      refuses(() => lib.shard(value, 2), RangeError, "shard: index must be an integer from 0 to");
    }
  });

  test("a size or a count that is no number", () => {
    for (const name of [...SIZED, ...COUNTED, "shard"]) {
      for (const value of ["2", 2n, undefined]) refuses(() => lib[name](value, 3), TypeError, `${name}: `);
    }
  });

  test("a further source that is not iterable", () => {
    for (const name of VARIADIC) refuses(() => lib[name]([], 5), TypeError, `${name}: others[1] must be iterable`);
  });

  test("a call that is left out, or one too many", () => {
    for (const name of [...Object.keys(CALLBACKS), ...SIZED, ...COUNTED, "shard"]) {
      assert.throws(() => lib.pipe([1], lib[name]), new RegExp(`^TypeError: .*; write pipe\\(source, ${name}\\(`));
    }
    for (const name of BARE) assert.throws(() => lib[name](), new RegExp(`^TypeError: .*; write ${name}, not`));
  });

  test("a source that is not iterable, or is async", () => {
    const steps = [
      ...Object.keys(CALLBACKS).map((name) => [name, lib[name](String)]),
      ...[...SIZED, ...COUNTED, "intersperse"].map((name) => [name, lib[name](1)]),
      ...VARIADIC.map((name) => [name, lib[name]([])]),
      ...BARE.map((name) => [name, lib[name]]),
      ["scan", lib.scan(0, String)],
      ["shard", lib.shard(0, 1)],
    ];
    for (const [name, step] of steps) {
      refuses(() => step(5), TypeError, `${name}: source must be iterable, got 5`);
      assert.throws(() => step((async function* () {})()), /stridewise\/async/);
    }
  });
});
