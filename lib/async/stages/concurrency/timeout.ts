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
 * Closes the source and rejects with an error named `TimeoutError` if an item, or the end, takes longer than `ms` to
 * come once it is asked for. A skip has as long as it needs while items, pages or blocks of a file keep coming, but a
 * source's own `Symbol.advanceBy` is one step. For a limit on the whole pass, use `withSignal(AbortSignal.timeout(ms))`.
 * After `byRef`, a handle stays open and keeps the item that came too late.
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

/** The most time for I/O that has waited for a blocked event loop. It may need several turns, as a read of a pipe does. */
const CATCH_UP_MS = 20;

class Timeout<T> extends Interruptible<T> {
  private readonly alarm = new Alarm((lateMs) => this.onAlarm(lateMs));
  private isExpired = false;
  /** Whether the step has begun with a turn of the event loop, whose length is not the source's fault. */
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

  /** The item may be there, unheard of because the event loop was busy. A fake timer is on time, and so acts at once. */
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
