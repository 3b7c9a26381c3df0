import { Deque } from "../../../common/buffers/deque.js";
import { Bell, type Wait } from "../../core/wait.js";
import { afterTurn, realNow } from "./eventLoop.js";

const SLICE_MS = 5;
/** The most that one reading of the clock adds to a slice, so that a pause of the whole process does not end it. */
const LONGEST_READING_MS = 2;
/** What a reading adds if the clock stands still, so that a slice ends all the same. */
const STILL_READING_MS = 0.01;
/** Reading the clock costs more than a quick step, so up to this many steps run between readings. */
const MOST_STEPS_UNTIMED = 63;
const QUICK_MS = 0.25;

/** Counts the waits for a turn. If it changes during a poll, the `Wait` came from a pacer and not from the source. */
export let turnWaits = 0;

/**
 * Cuts the work of one pass into time slices, with a turn of the event loop after each. Otherwise work that awaits only
 * settled promises would keep timers and I/O from running. Each pass has its own pacer, because a host such as workerd
 * drops the tasks that a finished request has scheduled.
 */
export class Pacer {
  /** Changes when the pass makes progress: with an advance, or with a pull that is not part of another pull. */
  progress = 0;
  /** Woken in order, so that a lane of `merge` that never waits cannot starve another. */
  private readonly waiting = new Deque<() => void>();
  private spentMs = 0;
  private lastReading = NaN;
  private stride = 0;
  private stepsUntimed = 0;
  private requests = 0;

  /** Counts steps, and returns whether the slice is over. */
  mustWait(steps = 1): boolean {
    if ((this.stepsUntimed -= steps) < 0 && this.spentMs < SLICE_MS) this.readClock();
    return this.spentMs >= SLICE_MS;
  }

  isWaiting(): boolean {
    return this.waiting.size > 0;
  }

  wait(): Wait {
    if (!this.isWaiting()) this.requestTurn();
    const bell = new Bell();
    this.waiting.push(bell.ring);
    turnWaits++;
    return bell.wait();
  }

  private readClock(): void {
    const { spentMs } = this;
    const now = realNow();
    const elapsed = now - this.lastReading;
    this.lastReading = now;
    this.stepsUntimed = this.stride = elapsed < QUICK_MS ? Math.min(2 * this.stride + 1, MOST_STEPS_UNTIMED) : 0;
    this.spentMs += Math.min(elapsed || STILL_READING_MS, LONGEST_READING_MS);
    // Requests the turn early. If the pass waits for I/O anyway, the turn comes before the slice ends, at no cost.
    if (spentMs < LONGEST_READING_MS && this.spentMs >= LONGEST_READING_MS) this.requestTurn();
  }

  private requestTurn(): void {
    const request = ++this.requests;
    afterTurn(() => {
      if (request !== this.requests) return;
      this.spentMs = this.stepsUntimed = 0;
      this.lastReading = NaN;
      for (let left = this.waiting.size; left > 0 && !this.mustWait(); left--) this.waiting.shift()();
      if (this.isWaiting()) this.requestTurn();
    });
  }
}
