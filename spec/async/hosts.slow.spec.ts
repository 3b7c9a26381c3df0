// The pacer captures the clock and the timers when it loads, so each test loads the library into a new realm.
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import FakeTimers from "@sinonjs/fake-timers";
import { buildSync } from "esbuild";
import { ROOT } from "../../scripts/files.ts";
import { describe } from "../support/describe.js";
import { strictly } from "./timing.js";

const [{ text: bundle }] = buildSync({
  stdin: {
    contents: 'export * from "./lib/async/index.ts"; export * as sync from "./lib/index.ts";',
    resolveDir: ROOT,
  },
  bundle: true,
  globalName: "lib",
  write: false,
}).outputFiles;

const TIMERS = { Date, setTimeout, clearTimeout };
const NODE = { ...TIMERS, setImmediate, clearImmediate, MessageChannel };
const clock = () => ({ now: () => performance.now() });

function load(globals) {
  runInNewContext(bundle, globals);
  return globals.lib;
}

const fake = (globals) => FakeTimers.withGlobal(globals).install({ ignoreMissingTimers: true });

/** Adds a clock that stands still during a task, and moves only when a timer or an immediate fires. */
function withStillClock(globals) {
  let now = performance.now();
  const moving =
    (schedule) =>
    (callback, ...rest) =>
      schedule(() => ((now = performance.now()), callback()), ...rest);
  const timers = { setTimeout: moving(setTimeout), setImmediate: globals.setImmediate && moving(setImmediate) };
  return { ...globals, ...timers, performance: { now: () => now } };
}

/** A MessageChannel that delivers its messages as microtasks, so the event loop gets no turn. */
class HastyChannel {
  port1 = { close() {} };
  port2 = { postMessage: () => queueMicrotask(() => this.port1.onmessage()) };
}

const HOSTS = {};

for (const [name, host] of Object.entries({ Node: NODE, jsdom: { ...TIMERS, onmessage: null } })) {
  const make = () => ({ ...host, performance: clock() });
  HOSTS[`${name}, with fake timers only at load`] = (globals = make()) => {
    const timers = fake(globals);
    const lib = load(globals);
    timers.uninstall();
    return lib;
  };
  HOSTS[`${name}, with timers that do nothing at load`] = (globals = make()) => {
    const lib = load(Object.assign(globals, { setTimeout() {} }, host.setImmediate && { setImmediate() {} }));
    Object.assign(globals, host);
    return lib;
  };
  HOSTS[`${name}, with fake timers after load`] = (globals = make()) => {
    const lib = load(globals);
    fake(globals);
    return lib;
  };
}

HOSTS["Node, with fake timers throughout"] = (globals = { ...NODE, performance: clock() }) => (
  fake(globals),
  load(globals)
);
HOSTS["a deployed Worker"] = () => load(withStillClock({ ...NODE, MessageChannel: HastyChannel }));
HOSTS["a deployed Worker without setImmediate"] = () =>
  load(withStillClock({ ...TIMERS, MessageChannel: HastyChannel }));

/** A predicate that rejects every item. It throws after 20 s, because a busy loop would block a timeout's timer. */
function rejectAll() {
  const end = Date.now() + 20_000;
  return () => (assert.ok(Date.now() < end, "the event loop got no turn"), false);
}

for (const [name, loadThere] of Object.entries(HOSTS)) {
  describe(`the pacing on ${name}`, (test) => {
    test(
      "lets long passes settle, also with slow items",
      strictly(async () => {
        const { count, map, merge, pipe, sync, timeout } = loadThere();
        const slowly = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.1);
        assert.equal(await pipe(sync.range(500), map(slowly), timeout(1e5), count), 500);
        assert.equal(await pipe([sync.range(1e5), sync.range(1e5)], merge, timeout(1e5), count), 2e5);
      }),
    );

    test(
      "lets a timer abort an endless search, and an endless skip of a sync pipeline",
      strictly(async () => {
        const { filter, first, nth, pipe, sync, withSignal } = loadThere();
        for (const [endless, read] of [
          [filter(rejectAll())(sync.rangeFrom(0)), first],
          [sync.map(rejectAll())(sync.rangeFrom(0)), nth(1e15)],
        ]) {
          const controller = new AbortController();
          setTimeout(() => controller.abort("late"), 20);
          await assert.rejects(pipe(endless, withSignal(controller.signal), read), (reason) => reason === "late");
        }
      }),
    );
  });
}

describe("the pacing on a host that drops the tasks of a finished request", (test) => {
  test(
    "holds up neither a later pass, nor one that a later request goes on with",
    strictly(async () => {
      let [now, isDropping] = [0, true];
      const { iter, map, pipe, sync, timeout } = load({
        ...TIMERS,
        performance: { now: () => now },
        setImmediate: (callback) => isDropping || setImmediate(callback),
      });
      const open = () =>
        iter(
          pipe(
            sync.range(100),
            map((item) => (now++, item)),
            timeout(1e5),
          ),
        );
      const kept = open();
      assert.equal(await kept.advanceBy(4), 4);
      isDropping = false;
      assert.deepEqual([await open().advanceBy(100), await kept.advanceBy(100)], [100, 96]);
    }),
  );
});

describe("a realm without timers", (test) => {
  test("loads the library, and runs a pipeline that needs none", async () => {
    const { count, map, pipe } = load({});
    assert.equal(await pipe([1, 2], map(String), count), 2);
  });
});
