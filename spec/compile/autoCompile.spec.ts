import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { autoCompile } from "stridewise/compile";
import { Relay } from "../../lib/core/cursors/relay.js";
import { Cursor } from "../../lib/core/cursor.js";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import { generatedBy } from "./generatedBy.js";
import { withAutoCompile } from "./withAutoCompile.js";

const { any, collect, count, filter, find, fold, forEach, map, mapPure, max, pipe, range, rangeFrom } = stridewise;
const { skip, stepBy, sum, take, takeLast, takeWhile, toSet, zip } = stridewise;

const upTo = (length) => Array.from({ length }, (_, index) => index);
const THOUSAND = upTo(1000);
const LONG = upTo(2000);

/** Makes a site hot after a twentieth of the usual number of items. */
const SCALED = { hotSite: 100_000 };
const HOT_RUNS = SCALED.hotSite / LONG.length;

function* generate(length) {
  for (let index = 0; index < length; index++) yield index;
}

let sites = 0;

/** Returns a factory of callbacks that share one unique source text. Each passes its first argument to `f`. */
function newSite() {
  return new Function("f", `return (item) => f(item /* ${sites++} */);`);
}

const isGenerated = () => new Error().stack.includes("stridewise-generated.js");

/** `make()` returns a new callback. `generated` records whether generated code called it for the item 999. */
function witness() {
  const site = newSite();
  const seen = { generated: false };
  seen.make = () => site((item) => (item === 999 && (seen.generated = isGenerated()), item));
  return seen;
}

/** Calls `run` up to `most` times, and returns the index of the first run that uses generated code, if any. */
function firstCompiledRun(run, most = 400) {
  const seen = witness();
  return withAutoCompile(() => upTo(most).find(() => (run(seen.make()), seen.generated)), SCALED);
}

/** Counts the calls of `Function.prototype.toString` during `action`. They are the cost of looking up a site. */
function textsReadBy(action) {
  const { toString } = Function.prototype;
  let reads = 0;
  Function.prototype.toString = function () {
    reads++;
    return toString.call(this);
  };
  try {
    action();
  } finally {
    Function.prototype.toString = toString;
  }
  return reads;
}

const repeat = (times, run) => upTo(times).forEach((round) => run(round));

describe("autoCompile", (test) => {
  test("tells whether it is on, and takes only a boolean", () => {
    assert.deepEqual([autoCompile(true), autoCompile(false)], [true, false]);
    assert.throws(() => autoCompile(), /^TypeError: autoCompile: enabled must be true or false, got undefined/);
  });

  test("compiles a site of fresh closures once it has had enough items, from any source of known length", () => {
    for (const source of [LONG, Float64Array.from(LONG), range(LONG.length), new Set(LONG)]) {
      assert.equal(
        firstCompiledRun((f) => pipe(source, map(f), sum)),
        HOT_RUNS - 1,
      );
    }
  });

  test("counts runs from 128 items on", () => {
    const isCompiled = (length) => {
      const site = newSite();
      const run = () => repeat(100, () => pipe(range(length), map(site(Number)), collect));
      return withAutoCompile(() => generatedBy(run), { hotSite: 10_000 }).length > 0;
    };
    assert.deepEqual([isCompiled(127), isCompiled(128)], [false, true]);
  });

  test("compiles at the start of a run that has enough items by itself", () => {
    const runs = [
      (f) => pipe(range(100_000), map(f), max),
      (f) => pipe(rangeFrom(0), map(f), take(100_000), max),
      (f) => pipe(range(99_999), map(f), max),
    ];
    assert.deepEqual(
      runs.map((run) => firstCompiledRun(run)),
      [0, 0, 1],
    );
  });

  test("treats a pipeline the same whatever others have run", () => {
    const other = newSite();
    const run = (f) => {
      for (const source of [generate(2), [1], LONG]) pipe(source, map(other(Number)), sum);
      pipe(LONG, map(f), sum);
    };
    assert.equal(firstCompiledRun(run), HOT_RUNS - 1);
  });

  test("generates once for a site, whose runs each get their own arguments", () => {
    const site = newSite();
    const run = (factor, limit) => pipe(range(300_000), map(site((n) => n * factor)), take(limit), sum);
    const texts = withAutoCompile(
      () =>
        generatedBy(() => {
          assert.equal(run(1, 250_000), 31_249_875_000);
          assert.equal(run(2, 1000), 999_000);
        }),
      SCALED,
    );
    assert.equal(texts.length, 1);
    assert.doesNotMatch(texts[0], /f\(item \/\*|250000|300000/);
  });

  test("looks up no run that is short, of unknown length or without a callback, or that may stop at once", () => {
    const f = newSite()(Number);
    function run() {
      pipe(THOUSAND.slice(0, 127), map(f), sum);
      pipe(generate(2000), map(f), sum);
      pipe(LONG, takeLast(3), map(f), sum);
      pipe(LONG, filter(f), take(3), collect);
      pipe(LONG, skip(1990), map(f), collect);
      pipe(LONG, takeWhile(f), collect);
      pipe(LONG, find(f));
      pipe(LONG, any(f));
      pipe(range(1e15), mapPure(f), stepBy(1e14), collect);
      pipe(range(1e15), mapPure(f), count);
      pipe(LONG, skip(1), collect);
      for (const item of pipe(LONG, map(f))) if (item) break;
    }
    const texts = generatedBy(() =>
      assert.equal(
        withAutoCompile(() => textsReadBy(run), { hotSite: 0 }),
        0,
      ),
    );
    assert.deepEqual(texts, []);
  });

  test("generates nothing for many pipelines that each run once", () => {
    const cold = upTo(200).map(newSite);
    const run = () => cold.forEach((site) => pipe(LONG, map(site(Number)), sum));
    assert.deepEqual(
      withAutoCompile(() => generatedBy(run), SCALED),
      [],
    );
  });

  test("has a site that lost its loop do all the work again before it gets another", () => {
    const [first, ...others] = upTo(1025).map(newSite);
    const loopsFor = (site, runs) => generatedBy(() => repeat(runs, () => pipe([1], map(site(Number)), toSet))).length;
    function run() {
      const before = loopsFor(first, 3);
      for (const site of others) loopsFor(site, 1);
      return [before, loopsFor(first, 2), loopsFor(first, 1)];
    }
    assert.deepEqual(withAutoCompile(run, { longRun: 1, hotSite: 3 }), [1, 0, 1]);
  });

  test("leaves a compiled site alone once it is off", () => {
    const seen = witness();
    const run = () => (pipe(range(500_000), map(seen.make()), sum), seen.generated);
    assert.deepEqual([withAutoCompile(run, SCALED), run()], [true, false]);
  });

  test("hands a limit hint on unchanged, before and after it is compiled", () => {
    const limitsOf = (steps) => {
      const source = tracked(100, { ...FULL, limit: true });
      pipe(source, ...steps);
      return source.limits;
    };
    for (const end of [collect, (items) => [...items]]) {
      const steps = [map(newSite()(Number)), skip(40), mapPure(Number), take(20), end];
      for (const hotSite of [Infinity, 0]) {
        assert.deepEqual(
          withAutoCompile(() => limitsOf(steps), { longRun: 0, hotSite }),
          [60],
        );
      }
    }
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
    const all = upTo(1025).map(newSite);
    const generatedFor = (some) => generatedBy(() => some.forEach((site) => pipe([1], forEach(site(Number))))).length;
    const run = () => [generatedFor(all), generatedFor(all.slice(1)), generatedFor(all.slice(0, 1))];
    assert.deepEqual(withAutoCompile(run, { longRun: 0, hotSite: 0 }), [1025, 0, 1]);
  });

  test("names the library in a stack trace", () => {
    const fail = (item) => item.missing.field;
    const check = ({ stack }) => /at .*stridewise-generated\.js/.test(stack);
    assert.throws(() => withAutoCompile(() => pipe([1], fold(0, fail)), { longRun: 0, hotSite: 0 }), check);
  });

  test("has a relay that hands on every method of a cursor", () => {
    const methods = (Class) => Object.getOwnPropertyNames(Class.prototype);
    assert.deepEqual(
      methods(Cursor).filter((name) => Relay.prototype[name] === Cursor.prototype[name]),
      [],
    );
  });
});
