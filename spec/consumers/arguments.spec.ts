import assert from "node:assert/strict";
import * as lib from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";

const pass = () => 0;

/** The consumers whose last parameter is a callback, by that parameter's name: `[name, ...earlier arguments]`. */
const WITH_CALLBACK = {
  f: [["reduce"], ["rfold", 0], ["findMap"], ["tryFold", 0], ["tryRfold", 0], ["tryReduce"], ["tryForEach"]],
  predicate: ["any", "all", "find", "rfind", "position", "rposition", "tryFind", "partition", "isPartitioned"].map(
    (name) => [name],
  ),
  key: ["minBy", "maxBy", "groupBy", "countBy", "isSortedBy"].map((name) => [name]),
  compare: [["minWith"], ["maxWith"], ["isSortedWith"], ["cmpWith", [1, 2]]],
  equals: [["eqWith", [1, 2]]],
};
const BARE = [
  "product",
  "consume",
  "isEmpty",
  "min",
  "max",
  "minMax",
  "tryCollect",
  "unzip",
  "toSet",
  "toMap",
  "isSorted",
];

const startsWith = (Kind, text) => (error) => error instanceof Kind && error.message.startsWith(text);

describe("the arguments of consumers", (test) => {
  test("a callback that is no function is refused at once", () => {
    for (const [parameter, calls] of Object.entries(WITH_CALLBACK)) {
      for (const [name, ...args] of calls) {
        assert.throws(() => lib[name](...args, 5), new TypeError(`${name}: ${parameter} must be a function, got 5`));
      }
    }
  });

  test("a callback gets no index and no `this`", () => {
    for (const [name, ...args] of Object.values(WITH_CALLBACK).flat()) {
      const seen = new Set();
      lib[name](...args, function (...given) {
        seen.add(this).add(given.length);
      })([1, 2]);
      assert.deepEqual([...seen], [undefined, /fold|reduce|With/i.test(name) ? 2 : 1], name);
    }
  });

  test("a call left out, or one too many, gets the right spelling", () => {
    for (const name of BARE) assert.throws(() => lib[name](), new RegExp(`write ${name}, not ${name}\\(\\)`));
    for (const name of ["join", "find", "reduce", "nthBack", "groupBy"]) {
      assert.throws(() => lib.pipe([1], lib[name]), new RegExp(`write pipe\\(source, ${name}\\(\\w+\\)\\)`));
    }
  });

  test("the other side of a comparison must be a sync iterable", () => {
    for (const name of ["cmp", "cmpWith", "eq", "eqWith", "ne", "lt", "le", "gt", "ge"]) {
      const args = name.endsWith("With") ? [5, pass] : [5];
      assert.throws(() => lib[name](...args), new TypeError(`${name}: other must be iterable, got 5`));
    }
    assert.throws(() => lib.eq((async function* () {})()), /stridewise\/async/);
  });

  test("counts, separators and targets are checked at once", () => {
    for (const n of [-1, 0.5, NaN, Infinity]) assert.throws(() => lib.nthBack(n), startsWith(RangeError, "nthBack: n"));
    for (const separator of [null, 0])
      assert.throws(() => lib.join(separator), startsWith(TypeError, "join: separator"));
    for (const target of [undefined, null, "text", {}, new Uint8Array(2), new WeakSet()]) {
      assert.throws(
        () => lib.collectInto(target),
        startsWith(TypeError, "collectInto: target must be an array, a Set"),
      );
    }
  });
});

describe("consumers of an endless source", (test) => {
  test("those that can only answer at its end refuse it unread, and close it", () => {
    const refusing = [
      ...["product", "consume", "min", "max", "minMax", "unzip", "toSet", "toMap"].map((name) => [name]),
      ...["minBy", "maxBy", "minWith", "maxWith", "partition", "groupBy", "countBy", "rfind", "rposition"].map(
        (name) => [name, pass],
      ),
      ["rfold", 0, pass],
      ["tryRfold", 0, pass],
      ["nthBack", 0],
      ["join", ""],
      ["collectInto", []],
      ["collectInto", new Set()],
    ];
    for (const [name, ...args] of refusing) {
      const source = tracked(Infinity, { hint: true }, { failAt: 0 });
      const step = args.length > 0 ? lib[name](...args) : lib[name];
      assert.throws(() => step(source), startsWith(RangeError, `${name}: source is endless`));
      assert.equal(source.counts.closed, 1, name);
    }
  });

  test("those that fill an array refuse more items than it holds", () => {
    for (const step of [lib.partition(pass), lib.unzip, lib.groupBy(pass), lib.join(), lib.collectInto([])]) {
      assert.throws(() => step(tracked(2 ** 32, FULL, { failAt: 0 })), /is too long/);
    }
  });

  test("those that can answer early do", () => {
    const naturals = lib.rangeFrom(0);
    const stopAtThree = (x) => (x === 3 ? lib.stop(x) : x);
    assert.equal(lib.includes(3)(naturals), true);
    assert.equal(lib.isEmpty(naturals), false);
    assert.equal(lib.isSortedBy((x) => x % 3)(naturals), false);
    assert.equal(lib.cmp(lib.rangeFrom(0, 2))(naturals), -1);
    assert.deepEqual(lib.tryForEach(stopAtThree)(naturals), lib.stop(3));
    assert.deepEqual(lib.pipe(naturals, lib.map(stopAtThree), lib.tryCollect), lib.stop(3));
  });
});
