import { Deque } from "../../../common/buffers/deque.js";
import { Bell, type Wait } from "../../core/wait.js";

// Work that waits for nothing, or only for promises that are settled, keeps timers and I/O from running. So it is cut
// into slices, with a turn of the event loop after each. There is one event loop, so all passes share this state.

const SLICE_MS = 4;
/** While steps are quick the clock is read ever more seldom, because that costs more than they do. */
const MOST_STEPS_UNTIMED = 63;
const QUICK_MS = 0.25;
const GRACE_STEPS = 32;
const GRACE_MS = 12;

interface Host {
  readonly performance?: { now(): number };
  readonly setImmediate?: (callback: () => void) => unknown;
  readonly MessageChannel?: new () => Record<"port1" | "port2", Port>;
  readonly setTimeout: (callback: () => void) => unknown;
}

interface Port {
  onmessage: unknown;
  postMessage(message: unknown): void;
  close(): void;
}

/** Taken at load, since a fake clock that a test installs later would never end a slice, or never give the turn. */
const eventLoop = /* @__PURE__ */ eventLoopOf(globalThis);

function eventLoopOf(host: unknown): { now: () => number; afterTurn: (callback: () => void) => unknown } {
  const { performance = Date, setImmediate, setTimeout } = host as Host;
  const now = performance.now.bind(performance);
  if (setImmediate) return { now, afterTurn: (callback) => setImmediate(callback) };
  // Not read sooner, since Node takes some milliseconds to load it.
  const { MessageChannel } = host as Host;
  if (!MessageChannel) return { now, afterTurn: (callback) => setTimeout(callback) };
  // A browser holds a timer back for 4 ms, and for a second in a hidden tab.
  return {
    now,
    afterTurn(callback) {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => {
        port1.close();
        callback();
      };
      port2.postMessage(undefined);
    },
  };
}

/** Woken in order, so that one that never waits cannot starve another. */
const waiting = /* @__PURE__ */ new Deque<() => void>();
let slice: "none" | "running" | "over" = "none";
let sliceStart = 0;
let lastReading = 0;
let stride = 0;
let stepsUntimed = 0;
let requests = 0;
let waits = 0;

/**
 * Tells one cursor when to wait for a turn. A young cursor is let off, so that a short pass never depends on what ran
 * before it, or on a pause of the whole process.
 */
export class Pacer {
  private stepsOfGrace = GRACE_STEPS;
  private graceEnd = Infinity;

  /** To be asked before each step. */
  mustWait(): boolean {
    if (this.stepsOfGrace === 0) return isTurnDue();
    this.stepsOfGrace--;
    if (!isTurnDue()) return false;
    const now = eventLoop.now();
    this.graceEnd = Math.min(this.graceEnd, now + GRACE_MS);
    return now >= this.graceEnd;
  }
}

function isTurnDue(): boolean {
  if (stepsUntimed > 0) stepsUntimed--;
  else if (slice !== "over") readClock();
  return slice === "over";
}

/** For after a step whose length has nothing to do with that of the last one. */
export function isSliceOver(): boolean {
  stepsUntimed = 0;
  return isTurnDue();
}

export function waitForTurn(): Wait {
  const bell = new Bell();
  waiting.push(bell.ring);
  waits++;
  return bell.wait();
}

/** A number that changes with each wait for a turn. */
export function waitsForTurns(): number {
  return waits;
}

/** Calls back once all that wait for a turn have gone on, which is at once if none does. */
export function afterWaiting(callback: () => void): void {
  if (waiting.size > 0) waiting.push(callback);
  else callback();
}

function readClock(): void {
  const now = eventLoop.now();
  const isQuick = slice === "running" && now - lastReading < QUICK_MS;
  stepsUntimed = stride = isQuick ? Math.min(2 * stride + 1, MOST_STEPS_UNTIMED) : 0;
  lastReading = now;
  if (slice === "none") {
    slice = "running";
    sliceStart = now;
    // Work that really waits lets this turn come in time, and so is never held up.
    requestTurn();
  } else if (now - sliceStart >= SLICE_MS) {
    slice = "over";
    // A fake clock that was there before this module may have dropped the first request.
    requestTurn();
  }
}

function requestTurn(): void {
  const request = ++requests;
  eventLoop.afterTurn(() => {
    if (request !== requests) return;
    slice = "none";
    stepsUntimed = 0;
    while (waiting.size > 0 && !isTurnDue()) waiting.shift()();
  });
}
