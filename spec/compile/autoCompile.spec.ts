import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { autoCompile } from "stridewise/compile";
import { Relay } from "../../lib/core/cursors/relay.js";
import { Cursor } from "../../lib/core/cursor.js";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import { generatedBy } from "./generatedBy.js";
import { withAutoCompile } from "./withAutoCompile.js";

const { collect, count, filter, find, flatMap, fold, forEach, join, map, mapPure, pipe, range, rangeFrom } = stridewise;
const { rev, sorted, stepBy, sum, take, zip } = stridewise;

const upTo = (length) => Array.from({ length }, (_, index) => index);
const THOUSAND = upTo(1000);

function* generate(length) {
  for (let index = 0; index < length; index++) yield index;
}

let sites = 0;

/** Gives closures of one text, which no other test has. Each passes its first argument to `f`. */
function newSite() {
  return new Function("f", `return (item) => f(item /* ${sites++} */);`);
}

const isGenerated = () => new Error().stack.includes("stridewise-generated.js");

/** Gives a fresh callback at each call of `make`, and tells whether generated code called it for the item 999. */
function witness() {
  const site = newSite();
  const seen = { generated: false };
  seen.make = () => site((item) => (item === 999 && (seen.generated = isGenerated()), item));
  return seen;
}

/** The number of the first run that goes through generated code, if one of `most` does. */
function firstCompiledRun(run, most = 120) {
  const seen = witness();
  return withAutoCompile(() => upTo(most).find(() => (run(seen.make()), seen.generated)));
}

describe("autoCompile", (test) => {
  test("tells whether it is on, and takes only a boolean", () => {
    assert.deepEqual([autoCompile(true), autoCompile(false)], [true, false]);
    assert.throws(() => autoCompile(), /^TypeError: autoCompile: enabled must be true or false, got undefined/);
  });

  test("compiles a site of fresh closures once it has handled 100,000 items, from any source", () => {
    for (const source of [THOUSAND, Float64Array.from(THOUSAND), range(1000), new Set(THOUSAND)]) {
      assert.equal(
        firstCompiledRun((f) => pipe(source, map(f), sum)),
        99,
      );
    }
    // These are counted as they go, so it is the next run that gains.
    assert.equal(
      firstCompiledRun((f) => pipe(generate(1000), map(f), sum)),
      100,
    );
    assert.equal(
      firstCompiledRun((f) =>
        pipe(
          THOUSAND,
          map(f),
          find((n) => n === 999),
        ),
      ),
      100,
    );
    assert.equal(
      firstCompiledRun((f) =>
        pipe(
          [THOUSAND],
          flatMap((part) => part),
          forEach(f),
        ),
      ),
      100,
    );
  });

  test("compiles a single run that is sure to be long, and a for…of on its way", () => {
    assert.equal(
      firstCompiledRun((f) => pipe(range(100_000), map(f), sum)),
      0,
    );
    assert.equal(
      firstCompiledRun((f) => pipe(rangeFrom(0), map(f), take(100_000), sum)),
      0,
    );
    assert.equal(
      firstCompiledRun((f) => [...pipe(range(110_000, 0, -1), map(f))]),
      0,
    );
  });

  test("fuses the stages before a step that it cannot fuse", () => {
    assert.ok(firstCompiledRun((f) => pipe(THOUSAND, map(f), join())) <= 100);
    assert.ok(firstCompiledRun((f) => pipe(THOUSAND, map(f), sorted, collect)) <= 100);
    assert.ok(firstCompiledRun((f) => pipe(THOUSAND, map(f), rev, map(Number), sum)) <= 100);
  });

  test("generates once for a site, whose runs each get their own arguments", () => {
    const site = newSite();
    const run = (factor, limit) => pipe(range(200_000), map(site((n) => n * factor)), take(limit), sum);
    const texts = withAutoCompile(() =>
      generatedBy(() => {
        assert.equal(run(1, 100_000), 4_999_950_000);
        assert.equal(run(2, 100), 9900);
      }),
    );
    assert.equal(texts.length, 1);
    assert.doesNotMatch(texts[0], /f\(item \/\*|100000|200000/);
  });

  test("generates nothing for short runs, skips, early ends or cold sites", () => {
    const [short, skipping, stopping, breaking] = upTo(4).map(newSite);
    const cold = upTo(50).map(newSite);
    const run = () => {
      for (let round = 0; round < 2000; round++) {
        pipe(THOUSAND.slice(0, 60), map(short(Number)), sum);
        pipe(generate(60), map(short(Number)), sum);
      }
      for (let round = 0; round < 50; round++) {
        pipe(range(1e15), mapPure(skipping(Number)), stepBy(1e14), collect);
        pipe(range(1e15), mapPure(skipping(Number)), count);
        pipe(range(1e15), filter(stopping(Boolean)), take(3), collect);
        pipe(range(1e15), find(stopping(Boolean)));
        for (const item of pipe(range(1e15), map(breaking(Number)))) if (item > 99) break;
        pipe(THOUSAND, map(cold[round](Number)), sum);
      }
    };
    assert.deepEqual(
      withAutoCompile(() => generatedBy(run)),
      [],
    );
  });

  test("still finds a long site among short runs of its shape", () => {
    const other = newSite();
    const run = (f) => {
      for (let round = 0; round < 20; round++) pipe(generate(2), map(other(Number)), count);
      pipe(generate(1000), map(f), count);
    };
    assert.notEqual(firstCompiledRun(run, 2000), undefined);
  });

  test("leaves a compiled site alone once it is off", () => {
    const seen = witness();
    const run = () => (pipe(range(100_000), map(seen.make()), sum), seen.generated);
    assert.deepEqual([withAutoCompile(run), run()], [true, false]);
  });

  test("keeps an advance an advance", () => {
    const [render, source] = [spy(), tracked(1e15, FULL)];
    const run = () => pipe(source, mapPure(render), stepBy(1e14), take(3), collect);
    assert.deepEqual(withAutoCompile(run, { longRun: 0, hotSite: 0 }), [0, 1e14, 2e14]);
    assert.deepEqual([render.calls.length, source.counts.produced], [3, 3]);
  });

  test("gives right results where sites collide", () => {
    const run = () => [
      [Math.abs, Math.sign].map((f) => pipe([-3, 4], map(f.bind(undefined)), sum)),
      [[], ["ab"], ["ab", "cd"]].map((others) => pipe([1], zip(...others), collect)),
    ];
    assert.deepEqual(withAutoCompile(run, { longRun: 0, hotSite: 0 }), run());
  });

  test("keeps a bounded number of loops", () => {
    const all = upTo(513).map(newSite);
    const generatedFor = (some) => generatedBy(() => some.forEach((site) => pipe([1], forEach(site(Number))))).length;
    const run = () => [generatedFor(all), generatedFor(all.slice(1)), generatedFor(all.slice(0, 1))];
    assert.deepEqual(withAutoCompile(run, { longRun: 0, hotSite: 0 }), [513, 0, 1]);
  });

  test("names the library in a stack trace", () => {
    const fail = (item) => item.missing.field;
    for (const run of [() => pipe([1], fold(0, fail)), () => [...pipe([1], map(fail))]]) {
      const check = ({ stack }) => /at .*stridewise-generated\.js/.test(stack);
      assert.throws(() => withAutoCompile(run, { longRun: 0, hotSite: 0 }), check);
    }
  });

  test("has a relay that hands on every method of a cursor", () => {
    const methods = (Class) => Object.getOwnPropertyNames(Class.prototype);
    assert.deepEqual(
      methods(Cursor).filter((name) => Relay.prototype[name] === Cursor.prototype[name]),
      [],
    );
  });
});
