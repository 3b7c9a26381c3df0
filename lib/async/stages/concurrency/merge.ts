import { Deque } from "../../../common/buffers/deque.js";
import { END, isEnd, UPPER, type End, type Side } from "../../../core/cursor.js";
import { checkFits } from "../../../core/exhaust.js";
import { closeNested } from "../../core/closing.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { open } from "../../core/pipeline.js";
import { checkSource, isSync } from "../../core/sourceChecks.js";
import { bareStage } from "../../core/stage.js";
import { drive } from "../../core/task.js";
import type { ItemOf, Source } from "../../core/types.js";
import { isWait, onWake } from "../../core/wait.js";
import { Background } from "./background.js";

/**
 * Reads several sources at once, from the first pull on, and yields their items in order of arrival. The first error
 * closes the other sources, and is thrown after the items that had arrived.
 *
 * Cost: O(1) for each item. Every source is open at once, with one pull pending or one item held.
 *
 * @example
 * await pipe([[1, 2], range(7, 9)], merge, sorted, collect); // => [1, 2, 7, 8]
 * @category Concurrency
 */
export function merge<P extends Source<unknown>>(sources: Source<P>): AsyncIterable<ItemOf<P>>;
export function merge(sources: Source<Source<unknown>>): AsyncIterable<unknown> {
  return bareStage("merge", sources, (sources, open) => new Arrivals(open(sources), isSync(sources) ? 0 : 1000));
}

class Arrivals<T> extends Background<T> {
  /** The sources that have not ended. */
  private readonly lanes = new Set<AsyncCursor<T>>();
  private readonly arrived = new Deque<{ lane: AsyncCursor<T>; item: T }>();
  private state: "idle" | "gathering" | "gathered" = "idle";
  private opened = 0;

  /** @param patience Endless sources are fine while they take their time, but not after so many have come at once. */
  constructor(
    private readonly outer: AsyncCursor<Source<T>>,
    private readonly patience: number,
  ) {
    super();
  }

  pull(): Pulled<T> {
    if (this.state === "idle") this.gather(false);
    if (this.arrived.size === 0) return this.nothingReady(this.isDone());
    const { lane, item } = this.arrived.shift();
    this.read(lane);
    return item;
  }

  override bound(side: Side): number {
    return side === UPPER && !this.isDone() ? Infinity : this.arrived.size;
  }

  protected release(): Promise<void> {
    return closeNested(this.lanes, this.outer);
  }

  private isDone(): boolean {
    return this.state === "gathered" && this.lanes.size === 0;
  }

  /** Opens the sources that are at hand. If `paced`, it pauses while items wait, or a slow reader would be flooded. */
  private gather(paced: boolean): void {
    try {
      this.state = "gathering";
      for (let atOnce = 0; !this.stopped; atOnce++) {
        if (atOnce === this.patience) checkFits("merge", this.outer);
        const part = this.pullFrom(this.outer);
        if (isWait(part)) {
          onWake(this.gatherOn);
          return;
        }
        if (isEnd(part)) return void (this.state = "gathered");
        checkSource("merge", part, `sources[${this.opened++}]`);
        const lane = open(part);
        this.lanes.add(lane);
        this.read(lane);
        if (paced && this.arrived.size > 0) return void (this.state = "idle");
      }
    } catch (error) {
      this.fail(error);
    }
  }

  private readonly gatherOn = (): void => {
    this.gather(true);
    this.bell.ring();
  };

  private read(lane: AsyncCursor<T>): void {
    const onItem = (item: T | End): void => {
      if (this.stopped) return;
      if (isEnd(item)) this.lanes.delete(lane);
      else this.arrived.push({ lane, item });
      this.bell.ring();
    };
    drive(() => (this.stopped ? END : this.pullFrom(lane)), onItem, this.fail);
  }
}
