import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { collectInto, countBy, filter, groupBy, pipe, range, toMap, toSet, unzip } from "stridewise";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";

describe("toSet, toMap and unzip", (test) => {
  test("copy a Set or a Map", () => {
    const [set, map] = [new Set([1]), new Map([[1, 2]])];
    assert.notEqual(toSet(set), set);
    assert.notEqual(toMap(map), map);
    assert.deepEqual(unzip(map), [[1], [2]]);
  });

  test("a repeated key keeps its first place and gets its last value", () => {
    assert.deepEqual(
      [
        ...toMap([
          ["a", 1],
          ["b", 2],
          ["a", 3],
        ]),
      ],
      [
        ["a", 3],
        ["b", 2],
      ],
    );
  });

  test("an item that is no entry is an error that closes the source", () => {
    for (const [name, step] of Object.entries({ toMap, unzip, collectInto: collectInto(new Map()) })) {
      for (const item of ["ab", 1, null, undefined]) {
        const source = tracked([[1, 2], item]);
        assert.throws(() => step(source), new RegExp(`^TypeError: ${name}: items must be`));
        assert.equal(source.counts.closed, 1);
      }
    }
  });

  test("unzip drops no element in silence", () => {
    for (const item of [[1], [1, 2, 3], {}]) assert.throws(() => unzip([item]), /unzip: items must be pairs/);
  });
});

describe("groupBy and countBy", (test) => {
  test("keys are compared as in a Map, and stay in the order they came", () => {
    const items = ["__proto__", NaN, 1, "1", undefined, NaN];
    assert.deepEqual(
      [...groupBy((item) => item)(items).values()],
      [["__proto__"], [NaN, NaN], [1], ["1"], [undefined]],
    );
    assert.deepEqual([...countBy((item) => item)(items).values()], [1, 2, 1, 1, 1]);
  });
});

describe("collectInto", (test) => {
  test("returns its target, which may be a subclass or of another realm", () => {
    class Tagged extends Set {
      get [Symbol.toStringTag]() {
        return "Tagged";
      }
    }
    for (const target of [new Tagged(), ...runInNewContext("[[], new Set(), new Map()]")]) {
      assert.equal(collectInto(target)([[1, 2]]), target);
      assert.equal(JSON.stringify([...target]), "[[1,2]]");
    }
  });

  test("adds again at each use", () => {
    const append = collectInto([0]);
    append([1]);
    assert.deepEqual(append([2]), [0, 1, 2]);
  });

  test("adds each item as it arrives", () => {
    const target = [];
    assert.throws(() => collectInto(target)(tracked(5, {}, { failAt: 2 })), /source/);
    assert.deepEqual(
      pipe(
        [1, 2, 2],
        filter((x) => !target.includes(x)),
        collectInto(target),
      ),
      [0, 1, 2],
    );
  });

  test("takes more items than a call takes arguments", () => {
    assert.equal(collectInto([])(range(500_000)).length, 500_000);
  });
});
