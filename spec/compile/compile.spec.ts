import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import * as stridewise from "stridewise";
import * as A from "stridewise/async";
import { compile } from "stridewise/compile";
import { stages } from "../../lib/compile/operations/records.js";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import { generatedBy } from "./generatedBy.js";

const { collect, count, enumerate, filter, find, flatMap, flow, fold, map, mapPure, range, rangeFrom } = stridewise;
const { rev, skip, skipEvery, skipWhile, stepBy, sum, take, toSet, zip } = stridewise;

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const yes = () => true;

describe("compile", (test) => {
  test("makes one loop of all the stages that it fuses, for each consumer that it fuses", () => {
    const withCallback = ["map", "mapPure", "filter", "filterMap", "takeWhile", "skipWhile", "inspect"];
    const fused = [
      ...withCallback.map((name) => stridewise[name](name === "skipWhile" ? (x) => x < 2 : (x) => x)),
      ...[flatMap((x) => [x, x]), take(9), skip(1), stepBy(2), skipEvery(3), enumerate, zip("abcdef"), map(String)],
      map((text) => text.length),
    ];
    const add = (a, b) => a + b;
    const ends = [collect, sum, count, fold(0, add), stridewise.reduce(add), stridewise.forEach(yes)];
    for (const consumer of [...ends, find(yes), stridewise.any(yes), stridewise.all(yes)]) {
      // A fused step is never called, so replacing each with a copy that throws reveals any step that is not fused.
      const steps = [...fused, consumer];
      const isBare = (step) => [enumerate, collect, sum, count].includes(step);
      const mute = steps.map((step) => (isBare(step) ? step : Object.assign(() => assert.fail("not fused"), step)));
      assert.equal(generatedBy(() => compile(...mute)).length, 1);
      for (const source of [[1, 2, 3, 4, 5], Uint8Array.of(1, 2, 3), range(1, 9), new Set([3, 4, 5])]) {
        assert.deepEqual(compile(...mute)(source), flow(...steps)(source));
      }
    }
  });

  test("names in its doc the stages of which it makes one lazy stage", () => {
    const doc = readFileSync(new URL("../../lib/compile/compile.ts", import.meta.url), "utf8");
    const named = /consecutive (.*?) steps become/s.exec(doc)[1].match(/(?<=`)\w+(?=`)/g);
    assert.deepEqual(new Set(named), new Set([...stages.keys()].filter((name) => stages.get(name).isStateless)));
  });

  test("keeps an advance an advance", () => {
    const render = spy();
    const source = tracked(1e15, FULL);
    const sample = compile(mapPure(render), skip(5), skipEvery(3), enumerate, stepBy(1e14), take(3), collect);
    assert.deepEqual(sample(source), [
      [0, 5],
      [1e14, 1.5e14 + 5],
      [2e14, 3e14 + 5],
    ]);
    assert.equal(render.calls.length, 3);
    assert.equal(source.counts.produced, 3);
    assert.equal(
      compile(
        flatMap(() => range(1e12)),
        skip(5e14 + 7),
        find(yes),
      )(range(1000)),
      7,
    );
    assert.equal(compile(zip(rangeFrom(0)), stepBy(10), count)(range(1e15)), 1e14);
    assert.equal(compile(stepBy(1e15), skip(100), find(yes))(rangeFrom(0n)), 10n ** 17n);
  });

  test("gives the errors of pipe", () => {
    const cases = [
      [rangeFrom(0), mapPure(yes), collect],
      [range(2 ** 32), skipEvery(2 ** 40), collect],
      [rangeFrom(0), skip(3), sum],
      [rangeFrom(0), stepBy(2), count],
      [range(2n ** 60n), count],
      [range(2n ** 54n), skipWhile(() => false), count],
      [rangeFrom(0), skip(Infinity), collect],
      [[1, 2n], sum],
      [[1n, 2], sum],
      [["1"], sum],
      [[1], flatMap(String), collect],
      [5, filter(yes), collect],
      [5, filter(yes)],
      [undefined, collect],
      [(async function* () {})(), take(1), collect],
    ];
    for (const [source, ...steps] of cases) {
      const expected = outcome(() => flow(...steps)(source));
      assert.match(expected, /^(Range|Type)Error: /);
      assert.equal(
        outcome(() => compile(...steps)(source)),
        expected,
      );
    }
    assert.throws(() => compile(map(yes), 5), { message: "compile: steps[1] must be a function, got 5" });
  });

  test("asks a cursor for its upper bound, and so refuses what cannot be counted before it reads", () => {
    const iterator = { next: () => assert.fail("it read"), [stridewise.SIZE_HINT]: () => [2 ** 53 - 1, Infinity] };
    const source = { [Symbol.iterator]: () => iterator };
    assert.throws(() => compile(mapPure(yes), count)(source), { message: /^count: source is too long/ });
  });

  test("adds bigints", () => {
    assert.equal(compile(sum)([1n, 2n]), 3n);
  });

  test("reads arrays live, and honours an overridden iterator, also one set later", () => {
    const growing = [1];
    assert.deepEqual(
      compile(
        map((x) => (x < 3 && growing.push(x + 1), x)),
        collect,
      )(growing),
      [1, 2, 3],
    );
    const other = [1, 2];
    const pairs = compile(zip(other), collect);
    other[Symbol.iterator] = () => "ab"[Symbol.iterator]();
    assert.deepEqual(pairs([0, 0]), [
      [0, "a"],
      [0, "b"],
    ]);
    assert.deepEqual(
      compile(
        flatMap(() => other),
        collect,
      )(other),
      ["a", "b", "a", "b"],
    );
  });

  test("closes the source if a later one fails to open", () => {
    const source = tracked(3);
    const broken = { [Symbol.iterator]: () => assert.fail("cannot open") };
    assert.throws(() => compile(zip(broken), collect)(source), /cannot open/);
    assert.equal(source.counts.closed, 1);
  });

  test("closes a part before the source that it came from, as flow does", () => {
    for (const compose of [flow, compile]) {
      const closed = [];
      function* logged(name) {
        try {
          yield name;
        } finally {
          closed.push(name);
        }
      }
      const parts = flatMap(() => logged("part"));
      compose(parts, find(yes))(logged("source"));
      assert.throws(
        () =>
          compose(
            parts,
            fold(0, () => assert.fail("callback")),
          )(logged("source")),
        /callback/,
      );
      assert.deepEqual(closed, ["part", "source", "part", "source"]);
    }
  });

  test("maps each item once behind a plain filter", () => {
    const doubled = compile(map((x) => x * 2));
    assert.deepEqual([...doubled(filter((x) => x > 1)([1, 2, 3]))], [4, 6]);
  });

  test("runs any other step as it is, and calls it only when it is run", () => {
    const own = Object.assign(
      spy((items) => items.toReversed()),
      // Neither property may make `compile` treat this as a library step. Steps from an older version have a `plan`.
      { label: { name: "map" } },
      { plan: { name: "take", count: 0 } },
    );
    const run = compile(
      map((x) => x + 1),
      collect,
      own,
      filter((x) => x > 1),
      rev,
      toSet,
    );
    assert.equal(own.calls.length, 0);
    assert.deepEqual([...run([0, 1, 2])], [2, 3]);
    assert.equal(compile()(5), 5);
  });

  test("lets last skip through a lazy run", () => {
    const render = spy();
    assert.equal(compile(mapPure(render), stridewise.last)(tracked(5)), 4);
    assert.deepEqual(render.calls, [4]);
  });

  test("can be called from its own callback", () => {
    const depth = compile(
      map((part) => (Array.isArray(part) ? 1 + depth(part) : 0)),
      fold(0, Math.max),
    );
    assert.equal(depth([1, [2, [3]], [4]]), 2);
  });

  test("keeps the code small for a long pipeline", () => {
    const steps = [...Array.from({ length: 1000 }, (_, i) => [skip(1), filter(yes), stepBy(1)][i % 3]), count];
    let run;
    const texts = generatedBy(() => (run = compile(...steps)));
    assert.ok(texts.every((text) => text.length < 200_000));
    assert.equal(run(range(400)), 66);
  });

  test("puts no value into the text, and never makes the same text twice", () => {
    const build = (text, n) =>
      compile(
        map(() => text),
        take(n),
        zip([text]),
        fold(text, yes),
      );
    const [first, second, third] = generatedBy(() => [build("*/ needle", 987654), build("b", 2), build("b", 2)]);
    const withoutNumber = (text) => text.replace(/\/\/ \d+/, "");
    assert.doesNotMatch(withoutNumber(first), /needle|987654/);
    assert.equal(withoutNumber(first), withoutNumber(second));
    assert.notEqual(second, third);
  });

  test("takes a compiled step as any other", () => {
    const [f, p] = [(x) => x * 3, (x) => x % 2 === 1];
    assert.deepEqual(compile(compile(map(f), filter(p)), collect)([1, 2, 3]), [3, 9]);
    assert.equal(compile(map(f), compile(filter(p), sum))([1, 2, 3]), 12);
    assert.equal(sum(compile(map(f), filter(p))([1, 2, 3])), 12);
  });

  test("runs the async entry's steps as they are", async () => {
    assert.deepEqual(
      await compile(
        A.map(async (x) => x + 1),
        A.take(1),
        A.collect,
      )([1, 2]),
      [2],
    );
    assert.equal(await compile(A.fold(0, async (total, x) => total + x))([1, 2]), 3);
  });

  test("throws as for…of does for a typed array whose buffer was transferred, before or during the run", () => {
    const transfer = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });
    const lists = (items) => [
      [items, sum],
      [items, count],
      [items, stepBy(2), collect],
      [items, map(yes), (lazy) => [...lazy]],
      [[1, 2, 3], zip(items), collect],
      [items, stridewise.chunks(5), stridewise.forEach(assert.fail)],
    ];
    const gone = Uint8Array.of(1, 2, 3);
    transfer(gone);
    for (const [source, ...steps] of lists(gone))
      assert.throws(() => compile(...steps)(source), /^TypeError.*detached/);
    const going = Uint8Array.of(1, 2, 3);
    assert.throws(() => compile(stridewise.forEach(() => transfer(going)))(going), /^TypeError.*detached/);
  });

  test("does not throw for a buffer that is transferred at the last, short chunk, when its end has been seen", () => {
    const bytes = Uint8Array.of(1, 2, 3);
    const transferLast = ({ length }) => length < 2 && structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    compile(stridewise.chunks(2), stridewise.forEach(transferLast))(bytes);
    assert.equal(bytes.length, 0);
  });

  test("does not move a large window's items at each short advance", () => {
    const run = compile(stridewise.windows(1000), zip(tracked(Infinity)), count);
    const { splice } = Array.prototype;
    let moved = 0;
    Array.prototype.splice = function (...args) {
      moved += this.length;
      return splice.apply(this, args);
    };
    try {
      assert.equal(run(range(5000)), 4001);
    } finally {
      Array.prototype.splice = splice;
    }
    assert.ok(moved <= 2 * 5000, `It moved ${moved} items.`);
  });

  test("is flow on a host that refuses any text with a SyntaxError, but throws a fault in its own text", async () => {
    async function evaluateOn(host, refuses) {
      // The module caches whether the host forbids generated code, so import a fresh copy for each host.
      const { evaluate, isForbidden } = await import(`../../lib/compile/evaluate.ts?${host}`);
      const original = globalThis.Function;
      if (refuses) globalThis.Function = new Proxy(original, { construct: () => new original("(") });
      try {
        return [outcome(() => evaluate({ text: refuses ? "return 1;" : "(", helpers: [] }, {})), isForbidden()];
      } finally {
        globalThis.Function = original;
      }
    }
    assert.deepEqual(await evaluateOn("hermes", true), [undefined, true]);
    assert.match(String(await evaluateOn("node", false)), /^SyntaxError: .*,false$/);
  });

  test("looks up an iterator's next once", () => {
    for (const steps of [[collect], [map(Number), (lazy) => [...lazy]]]) {
      const items = [1, 2, 3].values();
      let lookups = 0;
      const iterator = Object.defineProperty({}, "next", { get: () => (lookups++, () => items.next()) });
      assert.deepEqual([compile(...steps)({ [Symbol.iterator]: () => iterator }), lookups], [[1, 2, 3], 1]);
    }
  });

  test("skips through an array of another realm, also as a part or beside a zip", () => {
    const huge = runInNewContext("Object.assign(Array(2 ** 32 - 1), { 4e9: 'found' })");
    assert.equal(compile(skip(4e9), find(yes))(huge), "found");
    assert.equal(
      compile(
        flatMap(() => huge),
        skip(4e9),
        find(yes),
      )([0]),
      "found",
    );
    assert.deepEqual(compile(zip(huge), skip(4e9), find(yes))(rangeFrom(0)), [4e9, "found"]);
  });

  test("ends where for…of would over a Set that changes", () => {
    for (const [steps, expected] of [
      [
        [stridewise.takeLast(2), collect],
        [4, 5],
      ],
      [[stridewise.last], 5],
      [[count], 5],
    ]) {
      const seen = new Set([1]);
      assert.deepEqual(
        compile(
          stridewise.inspect((x) => x < 5 && seen.add(x + 1)),
          ...steps,
        )(seen),
        expected,
      );
    }
  });

  test("closes a part whose callback has closed the iterator", () => {
    const [source, part] = [tracked(3), tracked(3)];
    const parts = flatMap(() => (iterator.return(), part));
    const iterator = compile(map(Number), parts, map(Number))(source)[Symbol.iterator]();
    assert.equal(iterator.next().done, true);
    assert.deepEqual([source.counts.closed, part.counts.closed], [1, 1]);
  });

  test("lets takeLast skip through a lazy run", () => {
    const render = spy();
    assert.deepEqual(compile(mapPure(render), stridewise.takeLast(2), collect)(tracked(5)), [3, 4]);
    assert.deepEqual(render.calls, [3, 4]);
  });
});
