// Looked up at each use, so that a test's fake clock takes effect.
declare const performance: { now(): number };
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** `setTimeout` fires at once for a longer delay than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Timers count whole milliseconds, and so may fire this much too early by the clock. */
const TIMER_SLACK_MS = 2;

/** A clock with one alarm, which may be set for any time and never rings early. */
export class Alarm {
  private state: "off" | "set" | "rung" = "off";
  private timer: unknown = undefined;
  /** How far the timers have run ahead of the clock, which happens when a test fakes the timers but not the clock. */
  private lead = 0;

  constructor(private readonly onRing: (lateMs: number) => void) {}

  now(): number {
    return performance.now() + this.lead;
  }

  isOff(): boolean {
    return this.state === "off";
  }

  hasRung(): boolean {
    return this.state === "rung";
  }

  set(time: number): void {
    this.clear();
    this.state = "set";
    if (time < Infinity) this.sleep(time, time - this.now());
  }

  clear(): void {
    if (this.state === "set") clearTimeout(this.timer);
    this.state = "off";
  }

  private sleep(time: number, ms: number): void {
    const nap = Math.min(Math.max(Math.ceil(ms), 0), LONGEST_TIMER_MS);
    this.timer = setTimeout(() => {
      const left = time - this.now();
      if (ms > nap) this.sleep(time, ms - nap);
      else if (left > 0 && left <= TIMER_SLACK_MS) this.sleep(time, left);
      else {
        this.lead += Math.max(left, 0);
        this.state = "rung";
        this.onRing(Math.max(-left, 0));
      }
    }, nap);
  }
}
