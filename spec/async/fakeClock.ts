import assert from "node:assert/strict";
import FakeTimers from "@sinonjs/fake-timers";
import { forEach } from "stridewise/async";
import { strictly } from "./timing.js";

/** Gives each test of a suite a fake clock that starts at 0, and fails one that leaves a timer behind. */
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

/** Yields 0, 1, 2 … each so many ms after it is asked for. An Error among the delays is thrown. */
export async function* spaced(...delays) {
  for (const [index, delay] of delays.entries()) {
    if (delay instanceof Error) throw delay;
    if (delay > 0) await sleep(delay);
    yield index;
  }
}

/** Runs the clock from timer to timer until `promise` has settled, and gives what that does. */
export async function runUntil(clock, promise) {
  let isSettled = false;
  promise.finally(() => (isSettled = true)).catch(() => {});
  for (;;) {
    // Two turns, since the library may be waiting for one.
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    if (isSettled) return promise;
    clock.next();
  }
}

/** What a source gives and when, as in "0@10 1@20 end@20". `use` may take its time over each item. */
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
