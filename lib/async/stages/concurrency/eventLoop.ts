// The real clock and the real event loop, whatever a test fakes before or after this module is loaded.

type Schedule = (callback: () => void) => unknown;

interface Host {
  readonly performance?: { now(): number };
  readonly setImmediate?: Schedule;
  readonly setTimeout: Schedule;
}

declare const MessageChannel: new () => Record<
  "port1" | "port2",
  { onmessage: unknown; postMessage(message: unknown): void; close(): void }
>;

/** It stands still if it was fake at load, and between the tasks of a deployed Cloudflare Worker. */
export const realNow: () => number = /* @__PURE__ */ clockOf(globalThis);

const scheduleAtLoad = /* @__PURE__ */ scheduleOf(globalThis);

/** Calls back once timers and I/O have had a chance to run. */
export function afterTurn(callback: () => void): void {
  let calls = 0;
  const once = (): unknown => calls++ === 0 && callback();
  scheduleAtLoad(once);
  // If the timers have been swapped since, either may be the fake that never fires.
  const schedule = scheduleOf(globalThis);
  if (schedule !== scheduleAtLoad && !isKnownFake(schedule)) schedule(once);
}

/** The same after turns for `ms`, or after one if the clock stands still. */
export function afterTurnsFor(ms: number, callback: () => void): void {
  const start = realNow();
  afterTurn(() => {
    const elapsed = realNow() - start;
    if (elapsed > 0 && elapsed < ms) afterTurnsFor(ms - elapsed, callback);
    else callback();
  });
}

function clockOf(host: unknown): () => number {
  const { performance = Date } = host as Host;
  return performance.now.bind(performance);
}

function scheduleOf(host: unknown): Schedule {
  const { setImmediate, setTimeout } = host as Host;
  const timer = setImmediate ?? setTimeout;
  // A browser holds a timer back for 4 ms, and for a second in a hidden tab. In workerd, a message lets no timer run.
  const isBrowser = !setImmediate && "onmessage" in (host as Host);
  return (isBrowser || isKnownFake(timer)) && "MessageChannel" in (host as Host) ? afterMessage : timer;
}

/** The mark of Sinon's fake timers, which Jest and Vitest use too. A realm such as a worklet has no timer at all. */
function isKnownFake(schedule: Schedule): boolean {
  return "clock" in Object(schedule);
}

function afterMessage(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    callback();
  };
  port2.postMessage(undefined);
}
