import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { autoCompile } from "stridewise/compile";
import { resetBudgets } from "../../lib/compile/auto/budget.js";
import { PullCounter } from "../../lib/compile/auto/pullCounter.js";
import { Relay } from "../../lib/core/cursors/relay.js";
import { Cursor } from "../../lib/core/cursor.js";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";
import { generatedBy } from "./generatedBy.js";
import { withAutoCompile } from "./withAutoCompile.js";

const { all, any, chain, collect, count, filter, find, flatten, fold, forEach, inspect, intersperse, last, map } =
  stridewise;
const { mapPure, max, min, pipe, range, rangeFrom, rev, skip, stepBy, sum, take, toSet, zip } = stridewise;

const upTo = (length) => Array.from({ length }, (_, index) => index);
const THOUSAND = upTo(1000);
const LONG = upTo(2000);

/** A twentieth of the work makes a site hot. */
const SCALED = { hotSite: 100_000 };
const HOT_RUNS = SCALED.hotSite / LONG.length;

function* generate(length) {
  for (let index = 0; index < length; index++) yield index;
}

/** What other tests have run must not decide which runs are looked at. */
function afresh(action, limits?) {
  resetBudgets();
  return withAutoCompile(action, limits);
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
function firstCompiledRun(run, most = 400) {
  const seen = witness();
  return afresh(() => upTo(most).find(() => (run(seen.make()), seen.generated)), SCALED);
}

/** Work is counted in a sample of the runs, so it is found a few runs late. A run that is foreseen counts early. */
function assertHotAt(expected, run) {
  const first = firstCompiledRun(run);
  assert.ok(first >= expected - 12 && first <= expected + 12, `compiled at run ${first}, and not near ${expected}`);
}

/** How often `action` has the text of a callback read, which is what looking a site up costs. */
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

  test("compiles a site of fresh closures once it has done enough work, from any source", () => {
    for (const source of [LONG, Float64Array.from(LONG), range(LONG.length), new Set(LONG)]) {
      assertHotAt(HOT_RUNS, (f) => pipe(source, map(f), sum));
    }
  });

  test("takes shorter runs where the program has many shapes of pipeline, and the consumer has no loop of its own", () => {
    const isCompiled = (length, consumer, manyShapes) => {
      const site = newSite();
      const run = () => repeat(600, () => pipe(range(length), map(site(Number)), consumer));
      return afresh(() => generatedBy(run), { hotSite: 10_000, manyShapes }).length > 0;
    };
    const around = (length, ...rest) => [isCompiled(length - 1, ...rest), isCompiled(length, ...rest)];
    assert.deepEqual(around(64, collect, 0), [false, true]);
    assert.deepEqual(around(256, sum, 0), [false, true]);
    assert.deepEqual([isCompiled(500, collect, Infinity), isCompiled(512, collect, Infinity)], [false, true]);
    assert.deepEqual(around(4096, sum, Infinity), [false, true]);
  });

  test("counts an item once for each stage that is sure to see it", () => {
    assertHotAt(HOT_RUNS / 4, (f) => pipe(LONG, map(f), map(Number), map(Number), filter(Boolean), sum));
    assertHotAt(HOT_RUNS, (f) => pipe(LONG, filter(f), map(Number), map(Number), map(Number), sum));
  });

  test("counts the items of a run whose length cannot be foreseen", () => {
    const isLast = (n) => n === LONG.length - 1;
    assertHotAt(HOT_RUNS, (f) => pipe(generate(LONG.length), map(f), sum));
    assertHotAt(HOT_RUNS, (f) => pipe(LONG, map(f), find(isLast)));
    assertHotAt(HOT_RUNS, (f) => pipe([LONG], flatten, forEach(f)));
    assertHotAt(HOT_RUNS, (f) => pipe([], chain(LONG), forEach(f)));
  });

  test("compiles at the start of a run that is sure to do a quarter of that work", () => {
    assert.equal(
      firstCompiledRun((f) => pipe(range(25_000), map(f), max)),
      0,
    );
    assert.equal(
      firstCompiledRun((f) => pipe(rangeFrom(0), map(f), take(12_500), max)),
      0,
    );
    assert.equal(
      firstCompiledRun((f) => pipe(range(24_999), map(f), max)),
      1,
    );
  });

  test("leaves a pipeline alone that only passes a skip along", () => {
    const run = () => repeat(200, () => pipe(LONG, stridewise.windows(3), zip(generate(LONG.length)), count));
    assert.deepEqual(
      afresh(() => generatedBy(run), SCALED),
      [],
    );
  });

  test("compiles one long for…of on its way, from either end", () => {
    const seen = witness();
    const read = (step) => [
      ...pipe(
        range(200_000, 0, -1),
        map(seen.make()),
        filter((n) => n % 3),
        step,
      ),
    ];
    for (const step of [(items) => items, rev])
      assert.deepEqual(
        afresh(() => read(step), SCALED),
        read(step),
      );
    assert.equal(
      firstCompiledRun((f) => [...pipe(range(200_000, 0, -1), mapPure(f))]),
      0,
    );
  });

  test("leaves a for…of to the engine while the program has few shapes of pipeline", () => {
    const site = newSite();
    const run = () => [...pipe(range(200_000), inspect(site(Number)))];
    assert.deepEqual(
      afresh(() => generatedBy(run), { ...SCALED, manyShapes: Infinity }),
      [],
    );
  });

  test("fuses the stages before a step that it cannot fuse", () => {
    assertHotAt(HOT_RUNS, (f) => pipe(LONG, map(f), last));
    assertHotAt(HOT_RUNS, (f) => pipe(LONG, map(f), rev, map(Number), sum));
    assertHotAt(HOT_RUNS, (f) => pipe(LONG, map(f), intersperse(0), skip(1e9), collect));
  });

  test("generates once for a site, whose runs each get their own arguments", () => {
    const site = newSite();
    const run = (factor, limit) => pipe(range(300_000), map(site((n) => n * factor)), take(limit), sum);
    const texts = afresh(() =>
      generatedBy(() => {
        assert.equal(run(1, 250_000), 31_249_875_000);
        assert.equal(run(2, 1000), 999_000);
      }),
    );
    assert.equal(texts.length, 1);
    assert.doesNotMatch(texts[0], /f\(item \/\*|250000|300000/);
  });

  test("generates nothing for short runs, skips, early ends or cold sites", () => {
    const [short, skipping, stopping, breaking] = upTo(4).map(newSite);
    const cold = upTo(50).map(newSite);
    const run = () => {
      for (let round = 0; round < 300; round++) {
        pipe(THOUSAND.slice(0, 250), map(short(Number)), sum);
        pipe(generate(500), map(short(Number)), sum);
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
      afresh(() => generatedBy(run), SCALED),
      [],
    );
  });

  test("still finds a long site among short runs of its shape, if it pays for looking those up", () => {
    const other = newSite();
    const run = (f) => {
      for (let round = 0; round < 5; round++) pipe(generate(2), map(other(Number)), count);
      pipe(generate(4000), map(f), count);
    };
    assert.notEqual(firstCompiledRun(run, 2000), undefined);
  });

  test("compiles each of two sites of one shape that take turns", () => {
    const [a, b] = [witness(), witness()];
    const run = () => [a, b].forEach((seen) => pipe(generate(2000), map(seen.make()), min));
    afresh(() => repeat(4 * HOT_RUNS, run), SCALED);
    assert.deepEqual([a.generated, b.generated], [true, true]);
  });

  test("looks up nothing for a source that is known to be short", () => {
    const run = () => [[...pipe(range(500), map(Number))], pipe(THOUSAND.slice(0, 60), take(50), map(Number), sum)];
    assert.equal(
      afresh(() => textsReadBy(() => repeat(100, run))),
      0,
    );
  });

  test("looks up few of many pipelines that each run once", () => {
    const cold = upTo(1000).map(newSite);
    const reads = afresh(() => textsReadBy(() => cold.forEach((site) => pipe(THOUSAND, any(site(isNaN))))));
    // Each lookup reads two texts.
    assert.ok(reads > 0 && reads < (2 * cold.length) / 5, `${reads} texts read`);
  });

  test("counts the items of few runs, where they turn out short", () => {
    let counted = 0;
    const method = PullCounter.prototype.close;
    PullCounter.prototype.close = function () {
      counted++;
      method.call(this);
    };
    try {
      afresh(() => repeat(5000, () => pipe(THOUSAND, mapPure(Number), all(Boolean))));
    } finally {
      PullCounter.prototype.close = method;
    }
    assert.ok(counted > 0 && counted < 50, `${counted} runs counted`);
  });

  test("stops looking up a hot site whose runs get short, and goes back to it when they are long again", () => {
    const seen = witness();
    const search = (wanted) =>
      pipe(
        LONG,
        mapPure(seen.make()),
        find((n) => n === wanted),
      );
    const isCompiledAfter = (runs) => (repeat(runs, () => search(-1)), seen.generated);
    afresh(() => {
      assert.equal(isCompiledAfter(2 * HOT_RUNS), true);
      const nineInTen = () => repeat(1000, (round) => search(round % 10 ? 0 : 100));
      nineInTen();
      assert.equal(textsReadBy(nineInTen), 0);
      assert.equal(isCompiledAfter(400), true);
    }, SCALED);
  });

  test("has a site that lost its loop do all the work again before it gets another", () => {
    const many = upTo(530).map(newSite);
    const short = THOUSAND.slice(0, 16);
    const round = () => many.forEach((site) => pipe(short, map(site(Number)), toSet));
    const made = afresh(() => generatedBy(() => repeat(12, round)).length, { longRun: 1, hotSite: 10 * 16 });
    assert.ok(made >= 530 && made < 2 * 530, `${made} loops generated`);
  });

  test("leaves a compiled site alone once it is off", () => {
    const seen = witness();
    const run = () => (pipe(range(500_000), map(seen.make()), sum), seen.generated);
    assert.deepEqual([afresh(run), run()], [true, false]);
  });

  test("hands a limit hint on unchanged, while it counts and once it is compiled", () => {
    const limitsOf = (steps) => {
      const source = tracked(100, { ...FULL, limit: true });
      pipe(source, ...steps);
      return source.limits;
    };
    for (const end of [collect, (items) => [...items]]) {
      const steps = [map(newSite()(Number)), skip(40), mapPure(Number), take(20), end];
      for (const hotSite of [Infinity, 0]) {
        assert.deepEqual(
          afresh(() => limitsOf(steps), { longRun: 1, hotSite }),
          [60],
        );
      }
    }
  });

  test("keeps an advance an advance", () => {
    const [render, source] = [spy(), tracked(1e15, FULL)];
    const run = () => pipe(source, mapPure(render), stepBy(1e14), take(3), collect);
    assert.deepEqual(afresh(run, { longRun: 0, hotSite: 0 }), [0, 1e14, 2e14]);
    assert.deepEqual([render.calls.length, source.counts.produced], [3, 3]);
  });

  test("gives right results where sites collide", () => {
    const run = () => [
      [Math.abs, Math.sign].map((f) => pipe([-3, 4], map(f.bind(undefined)), sum)),
      [[], ["ab"], ["ab", "cd"]].map((others) => pipe([1], zip(...others), collect)),
    ];
    assert.deepEqual(afresh(run, { longRun: 0, hotSite: 0 }), run());
  });

  test("keeps a bounded number of loops", () => {
    const all = upTo(513).map(newSite);
    const generatedFor = (some) => generatedBy(() => some.forEach((site) => pipe([1], forEach(site(Number))))).length;
    const run = () => [generatedFor(all), generatedFor(all.slice(1)), generatedFor(all.slice(0, 1))];
    assert.deepEqual(afresh(run, { longRun: 0, hotSite: 0 }), [513, 0, 1]);
  });

  test("names the library in a stack trace", () => {
    const fail = (item) => item.missing.field;
    for (const run of [() => pipe([1], fold(0, fail)), () => [...pipe([1], map(fail))]]) {
      const check = ({ stack }) => /at .*stridewise-generated\.js/.test(stack);
      assert.throws(() => afresh(run, { longRun: 0, hotSite: 0 }), check);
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
