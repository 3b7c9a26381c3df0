import { range } from "stridewise";
import {
  collect,
  find,
  first,
  fromPages,
  iter,
  map,
  mapConcurrent,
  nth,
  pipe,
  stepBy,
  take,
  withSignal,
} from "stridewise/async";
import { checkAsyncSource } from "stridewise/testing";
import { fails, same } from "../../spec/support/portable.js";
import { spy, tracked } from "../../spec/support/tracked.js";

const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A stream that gives these items and then stalls. */
function stalling(items, cancel) {
  return new ReadableStream({ start: (controller) => items.forEach((item) => controller.enqueue(item)), cancel });
}

export const asynchronous = {
  async "for await reads an async pipeline over an async generator"() {
    async function* letters() {
      yield* "abcde";
    }
    const seen = [];
    for await (const item of pipe(
      letters(),
      stepBy(2),
      map(async (x) => x.toUpperCase()),
    ))
      seen.push(item);
    same(seen, ["A", "C", "E"]);
  },

  async "an async skip fetches only the page that it lands on"() {
    const fetchPage = spy(async (page) => [...range(page * 10, page * 10 + 10)]);
    same(
      [await pipe(fromPages({ pageSize: 10, total: 1e6, fetchPage }), nth(12_345)), fetchPage.calls],
      [12_345, [1234]],
    );
  },

  async "overlapping pulls are answered in order"() {
    const handle = iter(
      pipe(
        range(3),
        map((x) => (x === 0 ? tick().then(() => x) : x)),
      ),
    );
    const results = await Promise.all([handle.next(), handle.next(), handle.next()]);
    same(
      results.map(({ value }) => value),
      [0, 1, 2],
    );
  },

  async "a ReadableStream is a source, and is cancelled on an early exit"() {
    const cancel = spy();
    same([await pipe(stalling([1, 2, 3], cancel), take(2), collect), cancel.calls.length], [[1, 2], 1]);
  },

  async "a signal ends a stalled pull and cancels the stream"() {
    const cancel = spy();
    const controller = new AbortController();
    setTimeout(() => controller.abort(new Error("enough")));
    await fails(() => pipe(stalling([], cancel), withSignal(controller.signal), first), /enough/);
    await tick();
    same(cancel.calls.length, 1);
  },

  // A browser has no `setImmediate`, so there the turns come another way.
  async "a search that never waits lets a timer fire, and goes on"() {
    let hasFired = false;
    setTimeout(() => (hasFired = true), 20);
    const found = await pipe(
      range(1e9),
      withSignal(AbortSignal.timeout(10_000)),
      find(() => hasFired),
    );
    same(typeof found, "number");
  },

  async "mapConcurrent keeps its limit and the order"() {
    let running = 0;
    let most = 0;
    async function work(x) {
      most = Math.max(most, ++running);
      await tick();
      running--;
      return x;
    }
    same([await pipe(range(6), mapConcurrent(3, work), collect), most], [[0, 1, 2, 3, 4, 5], 3]);
  },

  async "await using closes an async handle"() {
    const source = tracked(10);
    {
      await using handle = iter(source);
      same([await handle.nth(1), source.counts.closed], [1, 0]);
    }
    same(source.counts.closed, 1);
  },

  "checkAsyncSource passes an async pipeline": () => checkAsyncSource(() => pipe(range(7), stepBy(2))),
};
