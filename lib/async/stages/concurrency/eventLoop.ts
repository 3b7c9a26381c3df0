// This module uses the real clock and event loop, even if a test installs fake timers before or after it is loaded.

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

/** This clock stands still if it was already fake at load, and within a task of a deployed Cloudflare Worker. */
export const realNow: () => number = /* @__PURE__ */ clockOf(globalThis);

const scheduleAtLoad = /* @__PURE__ */ scheduleOf(globalThis);

/** Calls back once timers and I/O have had a chance to run. */
export function afterTurn(callback: () => void): void {
  let calls = 0;
  const once = (): unknown => calls++ === 0 && callback();
  scheduleAtLoad(once);
  // If the timers were replaced since load, either version may be a fake that never fires, so both are used.
  const schedule = scheduleOf(globalThis);
  if (schedule !== scheduleAtLoad && !isKnownFake(schedule)) schedule(once);
}

/** Calls back after the event loop has run for `ms`, or after one turn if the clock stands still. */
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
  // Browsers delay a timer by 4 ms, or a second in a hidden tab, so they use a message. workerd cannot, because its
  // timers do not run between messages.
  const isBrowser = !setImmediate && "onmessage" in (host as Host);
  return (isBrowser || isKnownFake(timer)) && "MessageChannel" in (host as Host) ? afterMessage : timer;
}

/** Detects Sinon's fake timers, which Jest and Vitest use too. `schedule` is undefined in a realm such as a worklet. */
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
