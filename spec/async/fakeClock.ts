import assert from "node:assert/strict";
import FakeTimers from "@sinonjs/fake-timers";
import { forEach } from "stridewise/async";
import { strictly } from "./timing.js";

/** Runs each test of a suite on a fake clock that starts at 0. A test fails if it leaves a timer running. */
export function onFakeClock(declare, toFake = ["setTimeout", "clearTimeout", "performance", "Date"]) {
  const faking = (body) => async () => {
    const clock = FakeTimers.install({ toFake });
    try {
      await body(clock);
      assert.equal(clock.countTimers(), 0, "a timer is left");
    } finally {
      clock.uninstall();
    }
  };
  return (test) => declare((name, body) => test(name, strictly(faking(body))));
}

export const sleep = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

/** Yields 0, 1, 2 …, each after its delay in ms, counted from the pull. If a delay is an Error, throws it. */
export async function* spaced(...delays) {
  for (const [index, delay] of delays.entries()) {
    if (delay instanceof Error) throw delay;
    if (delay > 0) await sleep(delay);
    yield index;
  }
}

/** Advances the clock from timer to timer until `promise` settles, and returns its result. */
export async function runUntil(clock, promise) {
  let isSettled = false;
  promise.finally(() => (isSettled = true)).catch(() => {});
  for (;;) {
    // Wait two turns of the event loop, because the library may itself be waiting for one.
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    if (isSettled) return promise;
    clock.next();
  }
}

/** Reads a source, and returns its items and their times, as in "0@10 1@20 end@20". Awaits `use` for each item. */
export async function timeline(clock, source, use = () => {}) {
  const events = [];
  const note = (what) => events.push(`${what}@${clock.now}`);
  const reading = forEach((item) => (note(item), use(item)))(source).then(
    () => note("end"),
    (error) => note(error.name),
  );
  await runUntil(clock, reading);
  return events.join(" ");
}
