import { saturate } from "../../../common/arithmetic/sizes.js";
import { UPPER, type Side } from "../../../core/bounds.js";
import { isEnd } from "../../../core/cursor.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { recipeOf } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isWait, onWake } from "../../core/wait.js";
import { Alarm } from "./alarm.js";
import { Background } from "./background.js";
import { checkCapacity, checkDuration } from "./checks.js";
import { paced } from "./paced.js";

/**
 * Yields fresh arrays of `size` items, or a shorter array once `ms` have passed since its first item arrived. No array
 * is empty. If a pull is pending when the time is up, its item starts the next array. If the source fails, the buffered
 * items are yielded before the error.
 *
 * Cost: it buffers one chunk, and uses one timer. An advance pulls the items that it skips.
 *
 * @throws RangeError if `size` is neither a positive integer nor Infinity, or `ms` is negative or NaN.
 * @example
 * const late = new Promise((resolve) => setTimeout(resolve, 200, 5));
 * await pipe([1, 2, 3, 4, late], chunksTimeout(3, 20), collect); // => [[1, 2, 3], [4], [5]]
 * @category Concurrency
 */
export function chunksTimeout(size: number, ms: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  checkCapacity("chunksTimeout", "size", size);
  checkDuration("chunksTimeout", ms);
  return stage({ name: "chunksTimeout" }, (source, open) => {
    return new TimedChunks(paced(open)(source), size, ms, recipeOf(source)?.plan.reading === "lends");
  });
}

class TimedChunks<T> extends Background<T[]> {
  /** Set only while a pull is waiting for a chunk, so that an abandoned pass leaves no timer running. */
  private readonly alarm = new Alarm(this.bell.ring);
  private chunk: T[] = [];
  private deadline = 0;
  private state: "idle" | "waiting" | "ended" = "idle";
  private isAsked = false;
  /** When the source became ready with an item that has not been pulled yet. Used only if `isLent`. */
  private arrival: number | undefined = undefined;

  /** @param isLent Whether to leave a late item in the source until the next pull, so that closing does not lose it. */
  constructor(
    private readonly source: AsyncCursor<T>,
    private readonly size: number,
    private readonly ms: number,
    private readonly isLent: boolean,
  ) {
    super();
  }

  pull(): Pulled<T[]> {
    const { alarm, chunk, arrival } = this;
    if (arrival !== undefined) {
      this.arrival = undefined;
      this.read();
      this.deadline = arrival + this.ms;
    }
    if (!this.isAsked && chunk.length > 0 && alarm.now() >= this.deadline) return this.deliver();
    this.isAsked = true;
    while (chunk.length < this.size && !alarm.hasRung() && this.state !== "ended" && !this.stopped) {
      if (chunk.length > 0 && alarm.isOff()) alarm.set(this.deadline);
      if (this.state === "waiting") return this.bell.wait();
      this.read();
    }
    return chunk.length > 0 ? this.deliver() : this.nothingReady(true);
  }

  override bound(side: Side): number {
    const { length } = this.chunk;
    const isKnown = this.state !== "waiting" && !this.stopped;
    const items = saturate(length + (isKnown ? this.source.bound(side) : super.bound(side)), side);
    return side === UPPER || items === 0 || items === Infinity ? items : Math.max(Math.ceil(items / this.size), 1);
  }

  protected release(): Awaitable<unknown> {
    this.alarm.clear();
    return this.source.close();
  }

  private deliver(): T[] {
    const { chunk } = this;
    this.chunk = [];
    this.isAsked = false;
    this.alarm.clear();
    return chunk;
  }

  private read(): void {
    try {
      const item = this.pullFrom(this.source);
      this.state = isWait(item) ? "waiting" : isEnd(item) ? "ended" : "idle";
      if (isWait(item)) onWake(this.readOn);
      else if (!isEnd(item)) this.add(item);
    } catch (error) {
      this.fail(error);
    }
  }

  private add(item: T): void {
    holdErrorsOfItem(item);
    if (this.chunk.push(item) === 1) this.deadline = this.alarm.now() + this.ms;
  }

  private readonly readOn = (): void => {
    if (this.isLent && !this.isAsked) this.arrival = this.alarm.now();
    else if (!this.stopped) this.read();
    this.bell.ring();
  };
}
