import assert from "node:assert/strict";
import { collect, iter, joinSorted, range, rangeFrom } from "stridewise";
import { fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { spy, tracked } from "../support/tracked.js";
import { anyRows, anyShape, compareModel, ENTRIES, ids, inOrder, isComplete, keyOf } from "./model.js";

const KINDS = ["inner", "left", "full"];
const itself = (item) => item;
const join = (lib, left, right, kind, checkOrder) => lib.joinSorted(right, itself, itself, { kind, checkOrder })(left);

function nestedLoops(lefts, rights, kind, sign) {
  const match = (a, b) => isComplete(a.model) && compareModel(a.model, b.model) === 0;
  const pairs = lefts.flatMap((a) => {
    const partners = rights.filter((b) => match(a, b));
    return (partners.length > 0 || kind === "inner" ? partners : [undefined]).map((b) => [a, b]);
  });
  if (kind === "full") for (const b of rights) if (!lefts.some((a) => match(a, b))) pairs.push([undefined, b]);
  return pairs.sort((p, q) => compareModel((p[0] ?? p[1]).model, (q[0] ?? q[1]).model, sign));
}

describe("joinSorted", (test) => {
  test("gives what nested loops do, with one call of a key for each item read", async () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = dice(seed);
      const shape = anyShape(random, seed % 3);
      const [lefts, rights] = [1, 2].map(() => inOrder(anyRows(random, shape, 10)));
      for (const kind of KINDS) {
        for (const lib of ENTRIES) {
          const [left, right, key] = [tracked(lefts), tracked(rights), spy(keyOf)];
          const pairs = await lib.collect(lib.joinSorted(right, key, key, { kind })(left));
          assert.deepEqual(pairs.map(ids), nestedLoops(lefts, rights, kind).map(ids), `seed ${seed}, ${kind}`);
          assert.equal(key.calls.length, left.taken() + right.taken());
          assert.deepEqual([left.isOpen(), right.isOpen(), left.misuses, right.misuses], [false, false, [], []]);
        }
      }
    }
  });

  test("matches no key that is missing, or has a missing part", () => {
    for (const key of [null, undefined, NaN, new Date(NaN), [1, null], [1, [NaN]]])
      assert.deepEqual(
        collect(
          joinSorted(
            ["b"],
            () => key,
            () => key,
            { kind: "full" },
          )(["a"]),
        ),
        [
          ["a", undefined],
          [undefined, "b"],
        ],
      );
  });

  test("reads each source only as far as the next pair needs", () => {
    const [left, right] = [tracked([1, 1, 3, 4]), tracked([0, 1, 1, 2, 3, 3])];
    const pairs = iter(joinSorted(right, itself, itself)(left));
    const taken = Array.from({ length: 5 }, () => (pairs.next(), `${left.taken()} ${right.taken()}`));
    assert.deepEqual(taken, ["1 2", "1 3", "2 4", "2 4", "3 5"]);
  });

  test("ends when no more pairs can come, if a source is known to be endless or checkOrder is false", async () => {
    for (const lib of ENTRIES) {
      for (const [kind, isLeftEndless] of [
        ["inner", true],
        ["inner", false],
        ["left", false],
      ]) {
        for (const checkOrder of [undefined, true, false]) {
          const endless = tracked(Infinity, { hint: checkOrder !== false }, { failAt: 6 });
          const [left, right] = isLeftEndless ? [endless, [2, 4]] : [[2, 4], endless];
          assert.deepEqual(await lib.collect(join(lib, left, right, kind, checkOrder)), [
            [2, 2],
            [4, 4],
          ]);
          assert.equal(endless.counts.closed, 1);
        }
      }
      await assert.rejects(async () => lib.collect(join(lib, rangeFrom(0), [1], "left")), /source is endless/);
    }
  });

  test("does not read on in a source that is too long to count, or turns out to be endless", async () => {
    for (const lib of ENTRIES) {
      const opensLate = lib.concat([0, 0, 0], tracked(Infinity, { hint: true }, { failAt: 6 }));
      for (const long of [range(2n ** 70n), opensLate]) assert.deepEqual(await lib.collect(join(lib, long, [-1])), []);
    }
  });

  test("reads no further at an early exit, and checks the rest for a skip that passes the last pair", async () => {
    for (const lib of ENTRIES) {
      const [left, right] = [tracked([1, 2, 3]), tracked([1, 5, 2, 3])];
      assert.deepEqual(await lib.collect(lib.take(1)(join(lib, left, right))), [[1, 1]]);
      assert.deepEqual([left.taken(), right.taken(), left.isOpen(), right.isOpen()], [1, 1, false, false]);
      for (const read of [lib.nth(1), lib.count, lib.last, lib.flow(lib.take(2), lib.collect)])
        await fails(() => read(join(lib, [1, 2, 3], [1, 5, 2, 3])), /^RangeError: .* got 2 after 5/);
    }
  });

  test("refuses a key that falls, and closes both sources", async () => {
    const cases = [
      [[1, 3, 2], [1, 2, 3], /^joinSorted: source must be sorted by leftKey, got 2 after 3 at index 2; .*sortedBy/],
      [[1, 2, 3], [1, 3, 2], /^joinSorted: right must be sorted by rightKey, got 2 after 3/],
      // The out-of-order key comes after the other source has ended.
      [[1, 2, 3], [1, 5, 2, 3], /^joinSorted: right must be sorted by rightKey, got 2 after 5 at index 2/],
      [[1, 5, 2, 3], [1, 2, 3], /^joinSorted: source must be sorted by leftKey, got 2 after 5 at index 2/],
      [["Al", "Cy"], ["Al", "bo", "Cy"], /got "Cy" after "bo"/],
      [[1, null], [1, 2], /got null after 1 .*null first/],
      [[NaN, 1], [1, 2], /got 1 after NaN/],
      // Sorted in descending order, with a first key greater than every key of the other source.
      [[9, 2, 1], [1, 2], /got 2 after 9/],
      [[1, 2], [9, 2, 1], /got 2 after 9/],
    ];
    for (const [lefts, rights, message] of cases) {
      for (const kind of KINDS) {
        for (const lib of ENTRIES) {
          const [left, right] = [tracked(lefts), tracked(rights)];
          await assert.rejects(async () => lib.collect(join(lib, left, right, kind)), { name: "RangeError", message });
          assert.deepEqual([left.isOpen(), right.isOpen()], [false, false]);
        }
      }
    }
  });

  test("still notices a source that is sorted the wrong way round, where it does not read on", async () => {
    for (const lib of ENTRIES) {
      await fails(() => lib.collect(join(lib, [9, 2, 1], [1, 2], "inner", false)), /got 2 after 9/);
      await fails(() => lib.collect(join(lib, [1, 2], [9, 2, 1], "left", false)), /got 2 after 9/);
      await fails(() => lib.collect(join(lib, [1, 2], rangeFrom(9, -1))), /got 8 after 9/);
    }
  });

  test("refuses numerals on one side and numbers on the other, which sort differently", async () => {
    for (const lib of ENTRIES) {
      await assert.rejects(
        async () => lib.collect(join(lib, ["1", "10", "2"], [1, 2, 10])),
        /cannot compare "1" with 1/,
      );
      await assert.rejects(async () => lib.collect(join(lib, [[0, 1]], [[0, "1"]])), /cannot compare 1 with "1"/);
      assert.deepEqual(await lib.collect(join(lib, [1], [1n])), [[1, 1n]]);
    }
  });

  test("refuses options that would be an inner join by mistake", () => {
    for (const lib of ENTRIES) {
      const make = (options) => () => lib.joinSorted([], itself, itself, options);
      for (const options of ["left", null, { how: "left" }])
        assert.throws(make(options), /^TypeError.*\{ kind: "left" \}/);
      assert.throws(make({ kind: "outer" }), /^RangeError: joinSorted: kind must be "inner", "left" or "full"/);
      assert.throws(make({ kind: "right" }), /swap the sources/);
      assert.throws(() => lib.joinSorted(5, itself, itself), /^TypeError: joinSorted: right must be iterable/);
    }
  });
});

describe("joinSorted of what a database has sorted", (test) => {
  const german = new Intl.Collator("de");
  const run = (lib, left, right, options) => lib.collect(lib.joinSorted(right, itself, itself, options)(left));

  test("advises BigInt for numerals that rise by value, also where it could end before it meets them", async () => {
    const message = /must be sorted by \w+, got .*"10".* after .*"9".*; numerals compare as text.*BigInt/;
    for (const lib of ENTRIES) {
      for (const key of [itself, (id) => [1, id]]) {
        const [many, one] = [["7", "8", "9", "10"].map(key), [key("10")]];
        for (const kind of KINDS) {
          for (const checkOrder of [true, false]) {
            await fails(() => run(lib, many, one, { kind, checkOrder }), message);
            await fails(() => run(lib, one, many, { kind, checkOrder }), message);
          }
        }
      }
      await fails(() => run(lib, ["2", "1"], ["3"]), /sort it with sortedBy/);
      assert.deepEqual(await run(lib, ["10", "8", "9"], ["10"]), [["10", "10"]]);
    }
  });

  test("gives with compare what nested loops do, also when it has to wait for each answer", async () => {
    const compare = (a, b) => compareModel(a.model, b.model, -1);
    const key = (row) => ({ model: row.model });
    for (let seed = 0; seed < 40; seed++) {
      const random = dice(seed);
      const [lefts, rights] = [1, 2].map(() =>
        inOrder(
          anyRows(random, () => random.below(6), 10),
          -1,
        ),
      );
      for (const kind of KINDS) {
        const expected = nestedLoops(lefts, rights, kind, -1).map(ids);
        const [now, later] = [spy(compare), spy(async (a, b) => compare(a, b))];
        for (const [index, lib] of ENTRIES.entries()) {
          const step = lib.joinSorted(rights, key, key, { kind, compare: [now, later][index] });
          assert.deepEqual((await lib.collect(step(lefts))).map(ids), expected, `seed ${seed}, ${kind}`);
        }
        assert.deepEqual(later.calls, now.calls);
      }
    }
  });

  test("never asks compare about a missing key, which may come first or last", async () => {
    for (const lib of ENTRIES) {
      const options = { kind: "full", compare: (a, b) => german.compare(a.trim(), b.trim()) };
      const show = async (left, right) => (await run(lib, left, right, options)).map((pair) => pair.map(String).join());
      assert.deepEqual(await show([null, "ä", "B", null], ["ä", "z", null]), [
        "null,undefined",
        "ä,ä",
        "B,undefined",
        "undefined,z",
        "null,undefined",
        "undefined,null",
      ]);
      await fails(() => show(["a", null, "b"], []), /got "b" after null at index 2; compare must give the order/);
      assert.deepEqual(await run(lib, [[1, null]], [[1, null]], { compare: () => 0 }), []);
    }
  });

  test("refuses a compare whose answer is no number, and closes both sources", async () => {
    for (const lib of ENTRIES) {
      for (const compare of [(a, b) => a > b, (a, b) => a - b, () => {}]) {
        const [left, right] = [tracked(["a", "b"]), tracked(["a", "b"])];
        await fails(() => run(lib, left, right, { compare }), /^TypeError: joinSorted: the result of compare must be/);
        assert.deepEqual([left.isOpen(), right.isOpen()], [false, false]);
      }
      const compare = (a, b) => BigInt(a) - BigInt(b);
      assert.deepEqual(await run(lib, ["8", "9", "10"], ["10"], { compare }), [["10", "10"]]);
    }
  });

  test("reads both sources to their ends after the last pair", async () => {
    for (const lib of ENTRIES) {
      for (const kind of KINDS) {
        for (const sides of [
          [
            [1, 3, 4, 5, 2],
            [1, 2],
          ],
          [
            [1, 2],
            [1, 3, 4, 5, 2],
          ],
          [[], [1, 3, 2]],
          [[1, 3, 2], []],
        ])
          for (const checkOrder of [undefined, true])
            await fails(() => run(lib, ...sides, { kind, checkOrder }), /got 2 after [35]/);
        const [left, right] = [
          [1, 3, 4, 5],
          [1, 2],
        ];
        assert.deepEqual(
          await run(lib, left, right, { kind, checkOrder: true }),
          await run(lib, left, right, { kind, checkOrder: false }),
        );
      }
      assert.deepEqual(
        await lib.first(lib.joinSorted([1], itself, itself, { checkOrder: true })(rangeFrom(0))),
        [1, 1],
      );
      assert.deepEqual(await run(lib, rangeFrom(0), [1], { checkOrder: true }), [[1, 1]]);
    }
  });

  test("refuses a bad compare or checkOrder when it is made", () => {
    for (const lib of ENTRIES) {
      const make = (options) => () => lib.joinSorted([], itself, itself, options);
      assert.throws(make({ compare: german }), /^TypeError: joinSorted: compare must be a function/);
      assert.throws(make(german.compare), /write \{ compare \}/);
      assert.throws(make({ checkOrder: "yes" }), /^TypeError: joinSorted: checkOrder must be true or false/);
    }
    assert.throws(() => joinSorted([], itself, itself, { compare: async () => 0 }), /compare must be synchronous/);
  });
});
