import assert from "node:assert/strict";
import { collect, count, iter, nth, pipe, range, rangeFrom, sizeHint, take } from "stridewise";
import { checkSource } from "stridewise/testing";
import { doubled } from "../../examples/doubled.ts";
import { searchInParallel, searchShare } from "../../examples/parallelSearch.ts";
import { Random, streamFor } from "../../examples/random.ts";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";

describe("the random generator example", (test) => {
  test("jumps to where pulling would lead", () => {
    checkSource(() => pipe(new Random(7), take(20)));
    assert.equal(pipe(new Random(7), nth(5000)), pipe(new Random(7), take(5001), collect).at(-1));
  });

  test("jumps trillions of numbers without making one, the same way in one jump or many", () => {
    const stepwise = new Random(42);
    stepwise.next = assert.fail;
    for (let jump = 0; jump < 9000; jump++) iter(stepwise).advanceBy(1e12);
    delete stepwise.next;
    assert.deepEqual(pipe(streamFor(42, 9000), take(3), collect), pipe(stepwise, take(3), collect));
  });

  test("gives numbers from 0 up to 1, and says that it is endless", () => {
    assert.ok(pipe(new Random(-1), take(1000), collect).every((number) => number >= 0 && number < 1));
    assert.throws(() => collect(new Random(1)), /endless/);
  });
});

describe("the parallel search example", (test) => {
  test("gives the one-thread answer", async () => {
    const search = { weights: Array.from({ length: 16 }, (_, i) => 3 ** i), pick: 4, target: 3 + 27 + 729 + 6561 + 1 };
    assert.deepEqual(searchShare(search), [3, 27, 729, 6561]);
    assert.deepEqual(await searchInParallel(search, 3), searchShare(search));
  });

  test("also with ties, and with a thread that gets nothing", async () => {
    const search = { weights: [6, 4], pick: 1, target: 5 };
    assert.deepEqual([searchShare(search), await searchInParallel(search, 3)], [[4], [4]]);
  });
});

describe("the example of a stage of one's own", (test) => {
  test("obeys the protocol over any source", () => {
    assert.deepEqual(collect(doubled("ab")), ["a", "a", "b", "b"]);
    for (const protocol of [{}, { advance: true }, { hint: true }, FULL]) {
      const source = tracked([undefined, 1, 2, 3], protocol);
      checkSource(() => doubled(source));
      assert.deepEqual([source.isOpen(), source.misuses], [false, []]);
    }
  });

  test("passes skips, sizes and closing on", () => {
    const source = tracked(1e14, FULL);
    assert.equal(pipe(source, doubled, nth(1e13 + 1)), 5e12);
    assert.deepEqual(source.counts, { opened: 1, produced: 1, advances: 1, passed: 5e12, closed: 1 });
    assert.equal(count(doubled(range(1e15))), 2e15);
    assert.deepEqual(sizeHint(iter(doubled(range(2 ** 52)))), [Number.MAX_SAFE_INTEGER, Infinity]);
    assert.deepEqual(sizeHint(iter(doubled(rangeFrom(0)))), [Infinity, Infinity]);
  });
});
