import type { AsyncCursor } from "../../core/cursor.js";
import { stage } from "../../core/stage.js";
import type { PassingStage } from "../../core/types.js";
import { isWait, type Wait } from "../../core/wait.js";
import { Alarm } from "./alarm.js";
import { checkDuration } from "./checks.js";
import { openPaced, progress } from "./paced.js";
import { afterWaiting, waitsForTurns } from "./turns.js";
import { Watching } from "./watching.js";

/**
 * Closes the source and rejects with an error named `TimeoutError` if an item, or the end, takes longer than `ms` to
 * come once it is asked for. The clock restarts at each item produced, also in an advance that turns into pulls. A
 * source's own `Symbol.advanceBy` is one step. For a limit on the whole pass, use `withSignal(AbortSignal.timeout(ms))`.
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
  return stage({ name: "timeout", passesSkips: true }, (source, open) => new Timeout(openPaced(source, open), ms));
}

class Timeout<T> extends Watching<T> {
  // A source that was only held up for the event loop's turn gets to go on first.
  private readonly alarm = new Alarm(() => afterWaiting(this.expire));
  private isExpired = false;
  /** Whether the step has begun with a turn of the event loop, whose length is not the source's fault. */
  private isHeldUp = false;

  constructor(
    protected source: AsyncCursor<T>,
    private readonly ms: number,
  ) {
    super();
  }

  protected ask<R>(poll: () => R | Wait): R | Wait {
    const { alarm, ms } = this;
    if (this.isExpired) throw Object.assign(new Error(`timeout: no item came in ${ms} ms`), { name: "TimeoutError" });
    const steps = progress();
    const turns = waitsForTurns();
    const answer = poll();
    if (!isWait(answer)) {
      alarm.clear();
      return answer;
    }
    const isNew = alarm.isOff() || progress() !== steps;
    const isTurn = waitsForTurns() !== turns;
    if (isNew || (this.isHeldUp && !isTurn)) alarm.set(alarm.now() + ms);
    this.isHeldUp = isNew && isTurn;
    return this.waitForSource();
  }

  protected stopWatching(): void {
    this.alarm.clear();
  }

  private readonly expire = (): void => {
    if (!this.alarm.hasRung()) return;
    this.isExpired = true;
    this.bell.ring();
  };
}
