import { Deque } from "../../../common/buffers/deque.js";
import type { Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { tailOf, type AsyncCursor, type Pulled, type Tail } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { stage, StageCursor } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { Awaitable, PassingStage } from "../../core/types.js";
import { Bell, isWait } from "../../core/wait.js";
import { Alarm } from "./alarm.js";
import { checkCapacity, checkDuration } from "./checks.js";

/**
 * Yields at most `count` items in any period of `ms` milliseconds. It delays an item only as long as it must, and drops
 * none. Skipped items do not count, and each pass has its own allowance. Put `rateLimit` before the stage whose work
 * you want to limit.
 *
 * Cost: it holds one item, and the times of up to `count` deliveries. An advance is one advance of the source.
 *
 * @throws RangeError if `count` is neither a positive integer nor Infinity, or `ms` is negative or NaN.
 * @example
 * await pipe(range(5), rateLimit(2, 10), collect); // => [0, 1, 2, 3, 4]
 * @category Concurrency
 */
export function rateLimit(count: number, ms: number): PassingStage {
  checkCapacity("rateLimit", "count", count);
  checkDuration("rateLimit", ms);
  return stage({ name: "rateLimit", passesSkips: true }, (source, open) => new RateLimit(open(source), count, ms));
}

class RateLimit<T> extends StageCursor<T, T> {
  private readonly bell = new Bell();
  private readonly alarm = new Alarm(this.bell.ring);
  /** When each recent delivery stops counting towards the limit. */
  private readonly expiries = new Deque<number>();
  /** The item is pulled before the delay, so that the end of the source is reported without a delay. */
  private held: T | End = END;

  constructor(
    protected source: AsyncCursor<T>,
    private readonly count: number,
    private readonly ms: number,
  ) {
    super();
  }

  pull(): Pulled<T> {
    const { alarm, expiries } = this;
    const item = isEnd(this.held) ? this.source.pull() : this.held;
    if (isEnd(item) || isWait(item)) return item;
    const now = alarm.now();
    while (expiries.size > 0 && expiries.at(0) <= now) expiries.shift();
    if (expiries.size === this.count) {
      holdErrorsOfItem(item);
      this.held = item;
      alarm.set(expiries.at(0));
      return this.bell.wait();
    }
    this.held = END;
    if (this.count < Infinity) expiries.push(now + this.ms);
    return item;
  }

  override advance(n: number, uncounted?: boolean): Task<number> {
    return this.source.advance(n, uncounted);
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T> | undefined> {
    if (wanted.count > 1) return undefined;
    this.source = yield* tailOf(this.source, wanted);
    return this;
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  override close(): Awaitable<unknown> {
    this.alarm.clear();
    return this.source.close();
  }
}
