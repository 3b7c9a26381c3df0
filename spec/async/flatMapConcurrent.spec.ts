import assert from "node:assert/strict";
import { range, rangeFrom } from "stridewise";
import { chain, collect, count, first, flatMapConcurrent, iter, map, pipe, take } from "stridewise/async";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";
import { onFakeClock, sleep, spaced, timeline } from "./fakeClock.js";
import { never, stalled, ticks } from "./timing.js";

const error = new Error("part");

/** Makes a callback `f` that returns `parts[index]`, and records the signal of each call. */
function giving(...parts) {
  const signals = [];
  const f = (index, signal) => (signals.push(signal), parts[index]);
  return { f, signals, aborted: () => signals.map((signal) => signal.aborted) };
}

const named = (name, source) => map((index) => name + index)(source);

describe(
  "flatMapConcurrent",
  onFakeClock((test) => {
    test("gives items as they arrive, and starts a part when another ends", async (clock) => {
      const { f, aborted } = giving(named("a", spaced(30, 30)), named("b", spaced(10, 10)), named("c", spaced(15)));
      assert.equal(
        await timeline(clock, pipe(range(3), flatMapConcurrent(2, f))),
        "b0@10 b1@20 a0@30 c0@35 a1@60 end@60",
      );
      assert.deepEqual(aborted(), [false, false, false]);
    });

    test("counts a call whose part is still to come against the limit", async (clock) => {
      const f = (item) => sleep(10, [item]);
      assert.equal(await timeline(clock, pipe(range(3), flatMapConcurrent(2, f))), "0@10 1@10 2@20 end@20");
      assert.equal(await timeline(clock, pipe(range(3), flatMapConcurrent(Infinity, f))), "0@30 1@30 2@30 end@30");
    });

    test("holds one item for each part, and takes no item of its source before there is room", async () => {
      const [source, ...parts] = [tracked(9), tracked(99), tracked(99)];
      const handle = iter(pipe(source, flatMapConcurrent(2, giving(...parts).f)));
      assert.deepEqual(await handle.nextChunk(4), [0, 0, 1, 1]);
      await ticks(3);
      assert.deepEqual([source.taken(), parts[0].taken(), parts[1].taken()], [2, 3, 3]);
      await handle.return();
      assert.ok([source, ...parts].every((each) => each.counts.closed === 1));
    });

    test("on an early exit aborts the parts that have not ended, and only those", async () => {
      const { f, aborted } = giving([1], never(), stalled(), pipe([2], chain(stalled())));
      assert.deepEqual(await pipe(rangeFrom(0), flatMapConcurrent(3, f), take(2), collect), [1, 2]);
      assert.deepEqual(aborted(), [false, true, true, true]);
    });

    test("on an error aborts and closes the others, and throws it after what had arrived", async (clock) => {
      const silent = stalled();
      const { f, signals } = giving(silent, spaced(0, 0), spaced(5, error));
      const parts = pipe(range(3), flatMapConcurrent(3, f));
      assert.equal(await timeline(clock, parts, () => sleep(10)), "0@0 1@10 0@20 Error@30");
      assert.deepEqual([signals[0].reason, silent.closed], [error, 1]);
    });

    test("stops at once for an error of its source too, since a part may be endless", async (clock) => {
      const silent = stalled();
      const { f, signals } = giving(silent);
      assert.equal(await timeline(clock, pipe(spaced(5, error), flatMapConcurrent(2, f))), "Error@5");
      assert.deepEqual([signals[0].reason, silent.closed], [error, 1]);
    });

    test("takes no stream that its own abort has broken for a failure", async () => {
      const body = (_, signal) =>
        new ReadableStream({
          start: (controller) => signal.addEventListener("abort", () => controller.error(signal.reason)),
          pull: (controller) => controller.enqueue(1),
        });
      const handle = iter(pipe(range(2), flatMapConcurrent(2, body)));
      assert.equal(await handle.nth(0), 1);
      await ticks(2);
      await handle.return();
    });

    test("reports any other failure to close a part", async () => {
      const { f } = giving(tracked(9, {}, { failClose: true, error }));
      await assert.rejects(pipe([0], flatMapConcurrent(2, f), first), error);
    });

    test("cancels a stream that comes after the exit, and opens no other part", async (clock) => {
      let cancelled = 0;
      const unopened = tracked(9);
      const { f } = giving(sleep(5, new ReadableStream({ cancel: () => cancelled++ })), sleep(5, unopened), [1]);
      assert.equal(await pipe(range(3), flatMapConcurrent(3, f), first), 1);
      await clock.tickAsync(5);
      assert.deepEqual([cancelled, unopened.counts.opened], [1, 0]);
    });

    test("closes the part of a callback that closes the pass", async (clock) => {
      const part = tracked(9);
      const closing = flatMapConcurrent(2, () => (void handle.return(), part));
      const handle = iter(pipe(spaced(5), closing));
      const pending = handle.next();
      await clock.tickAsync(5);
      assert.equal((await pending).done, true);
      await ticks(2);
      assert.ok(!part.isOpen());
    });

    test("needs no stack for its parts", async () => {
      const sparse = flatMapConcurrent(2, (item) => (item % 1e4 ? [] : [item]));
      assert.equal(await pipe(range(2e4), sparse, count), 2);
    });

    test("refuses bad arguments and parts", async () => {
      assert.throws(() => flatMapConcurrent(0, Array), /RangeError: flatMapConcurrent: limit must be/);
      assert.throws(() => flatMapConcurrent(Array), /TypeError: flatMapConcurrent: limit must be/);
      assert.throws(() => flatMapConcurrent(2), /TypeError: flatMapConcurrent: f must be/);
      for (const f of [String, Number])
        await assert.rejects(pipe([1], flatMapConcurrent(2, f), collect), /TypeError: flatMapConcurrent: part must be/);
    });
  }),
);
