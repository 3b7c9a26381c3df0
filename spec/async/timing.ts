import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { ADVANCE_BY, SIZE_HINT } from "stridewise/async";
import { dice } from "../support/dice.js";
import { tracked } from "../support/tracked.js";

/** Lets `count` turns of the event loop pass. */
export async function ticks(count = 1) {
  for (let left = count; left > 0; left--) await setImmediate();
}

/** Makes a seeded function that returns whole numbers below a limit. Set `SEED` in the environment to vary them. */
export const seededRandom = (seed = 0) => dice(Number(process.env.SEED ?? 1) * 7919 + seed).below;

// A pace is a function that returns a promise to wait for, or `undefined` for no delay.
export const soon = () => Promise.resolve();
export const slowly = () => ticks(1);
export const randomPace = (random) => () => [undefined, soon, slowly, () => ticks(3)][random(4)]?.();

export const never = () => new Promise(() => {});

/** Wraps a sync iterable as an async one, with its advance and size hint. Each pull or advance waits for `pace`. */
export function paced(source, pace = slowly) {
  function open() {
    const inner = source[Symbol.iterator]();
    let closed = false;
    let pending = false;
    let answered = false;
    function later(act) {
      if (pending) source.misuses.push("a call while another was pending");
      const delay = pace();
      if (!delay) return act();
      pending = true;
      answered = false;
      return delay.then(() => {
        queueMicrotask(() => (pending = false));
        answered = true;
        // Reject like a cancelled request, so that the test detects an unhandled rejection.
        if (closed) throw new Error("closed while pending");
        return act();
      });
    }
    const iterator = {
      next: () => later(() => inner.next()),
      async return() {
        closed = true;
        // The source has ended or thrown, but the caller has not seen that yet, so this `return()` is not a misuse.
        if (pending && answered && !source.isOpen()) return { done: true };
        return inner.return();
      },
    };
    if (inner[ADVANCE_BY]) iterator[ADVANCE_BY] = (n) => later(() => inner[ADVANCE_BY](n));
    if (inner[SIZE_HINT]) iterator[SIZE_HINT] = () => inner[SIZE_HINT]();
    return iterator;
  }
  const { counts, misuses, taken, isOpen } = source;
  return { [Symbol.asyncIterator]: open, counts, misuses, taken, isOpen };
}

/** An async `tracked` source, where each pull or advance takes a turn of the event loop. */
export const trackedAsync = (...args) => paced(tracked(...args));

/** A source whose pulls never settle. Its `return()` never settles either, as in a stalled async generator. */
export function stalled() {
  const source = { closed: 0 };
  source[Symbol.asyncIterator] = () => ({ next: never, return: () => (source.closed++, never()) });
  return source;
}

/** Wraps a test so that a hang or an unhandled rejection fails that test, instead of ending the whole run. */
export function strictly(body, seconds = 60) {
  return async () => {
    const unhandled = [];
    const note = (reason) => unhandled.push(reason);
    let timer;
    const hang = new Promise((_, reject) => (timer = setTimeout(reject, seconds * 1000, new Error("it hangs"))));
    process.on("unhandledRejection", note);
    try {
      await Promise.race([body(), hang]);
      await ticks(4);
    } finally {
      clearTimeout(timer);
      process.off("unhandledRejection", note);
    }
    assert.deepEqual(unhandled, [], "unhandled rejections");
  };
}

/** Applies `strictly` to every test of a suite. */
export const strict = (declare) => (test) => declare((name, body) => test(name, strictly(body)));
