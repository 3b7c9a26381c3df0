import type { AsyncCursor } from "../../core/cursor.js";
import { stage } from "../../core/stage.js";
import type { PassingStage } from "../../core/types.js";
import { isWait, type Wait } from "../../core/wait.js";
import { Alarm } from "./alarm.js";
import { checkDuration } from "./checks.js";
import { afterTurnsFor } from "./eventLoop.js";
import { Interruptible } from "./interruptible.js";
import { paced } from "./paced.js";
import { turnWaits, type Pacer } from "./pacer.js";

/**
 * Closes the source and rejects with an error named `TimeoutError` if a pull waits longer than `ms` for an item or the
 * end. To limit the time of the whole pass, use `withSignal(AbortSignal.timeout(ms))`.
 *
 * During a skip, the timer restarts with each item, page or block of a file that arrives. A call of the source's own
 * `Symbol.advanceBy` must finish within `ms`. In `pipe(handle, byRef, timeout(ms))`, the handle stays open and keeps
 * the item that came too late.
 *
 * Cost: one timer for each item that has to be waited for. An advance is one advance of the source.
 *
 * @throws RangeError if `ms` is negative or NaN.
 * @example
 * const stalled = [1, new Promise(() => {})];
 * await pipe(stalled, timeout(10), collect).catch((error) => error.name); // => "TimeoutError"
 * @category Concurrency
 */
export function timeout(ms: number): PassingStage {
  checkDuration("timeout", ms);
  return stage({ name: "timeout", passesSkips: true }, (source, open) => {
    const openPaced = paced(open);
    return new Timeout(openPaced(source), openPaced.pacer, ms);
  });
}

/** The most extra time for I/O that a blocked event loop has delayed. Reading a pipe, for one, takes several turns. */
const CATCH_UP_MS = 20;

class Timeout<T> extends Interruptible<T> {
  private readonly alarm = new Alarm((lateMs) => this.onAlarm(lateMs));
  private isExpired = false;
  /** Whether the step began by waiting for the pacer's turn. That wait does not count against the source. */
  private isHeldUp = false;

  constructor(
    source: AsyncCursor<T>,
    private readonly pacer: Pacer,
    private readonly ms: number,
  ) {
    super(source);
  }

  protected ask<R>(poll: () => R | Wait): R | Wait {
    const { alarm, pacer, ms } = this;
    if (this.isExpired) throw Object.assign(new Error(`timeout: no item came in ${ms} ms`), { name: "TimeoutError" });
    const { progress } = pacer;
    const turns = turnWaits;
    const answer = poll();
    if (!isWait(answer)) {
      alarm.clear();
      return answer;
    }
    const isNew = alarm.isOff() || pacer.progress !== progress;
    const isTurn = turnWaits !== turns;
    if (isNew || (this.isHeldUp && !isTurn)) alarm.set(alarm.now() + ms);
    this.isHeldUp = isNew && isTurn;
    return this.waitForSource();
  }

  protected disarm(): void {
    this.alarm.clear();
  }

  /**
   * If the event loop was busy, the item may have arrived unnoticed, so I/O gets time to catch up first. A fake timer
   * is never late, and so expires at once.
   */
  private onAlarm(lateMs: number): void {
    if (lateMs > 0 || this.pacer.isWaiting()) afterTurnsFor(Math.min(lateMs, CATCH_UP_MS), this.expire);
    else this.expire();
  }

  private readonly expire = (): void => {
    if (!this.alarm.hasRung()) return;
    this.isExpired = true;
    this.bell.ring();
  };
}
