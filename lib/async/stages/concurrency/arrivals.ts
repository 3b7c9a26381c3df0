import { Deque } from "../../../common/buffers/deque.js";
import { UPPER, type Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { closeNested } from "../../core/closing.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { drive } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import type { AsyncUnreached } from "../../core/unreached.js";
import { isWait, onWake } from "../../core/wait.js";
import { Background } from "./background.js";
import { FloodCheck } from "./floodCheck.js";
import type { PacedOpen } from "./paced.js";

/** Opens a lane for each item of `outer`, reads up to `limit` lanes at once, and yields their items as they arrive. */
export abstract class Arrivals<S, T> extends Background<T> {
  /** The lanes that have not ended. Each has one pull pending or one item in `arrived`. */
  private readonly lanes = new Set<AsyncCursor<T>>();
  private readonly arrived = new Deque<{ lane: AsyncCursor<T>; item: T }>();
  private readonly outer: AsyncCursor<S>;
  private readonly floodCheck: FloodCheck | undefined;
  private state: "idle" | "gathering" | "full" | "gathered" = "idle";

  constructor(
    name: string,
    source: Source<S>,
    protected readonly open: PacedOpen,
    private readonly limit: number,
  ) {
    super();
    this.outer = open(source);
    this.floodCheck = limit === Infinity ? new FloodCheck(name, source, limit) : undefined;
  }

  protected abstract openLane(item: S): AsyncCursor<T>;

  pull(): Pulled<T> {
    if (this.state === "idle") this.gather(false);
    const { pacer } = this.open;
    // Queues behind the lanes that wait for the pacer, so that a turn of the event loop does not reorder the items.
    if (pacer.mustWait()) return pacer.wait();
    if (this.arrived.size === 0) return this.nothingReady(this.isDone());
    const { lane, item } = this.arrived.shift();
    this.read(lane);
    return item;
  }

  override bound(side: Side): number {
    return side === UPPER && !this.isDone() ? Infinity : this.arrived.size;
  }

  protected release(...unopened: AsyncUnreached[]): Promise<void> {
    return closeNested([...this.lanes, ...unopened], this.outer);
  }

  private isDone(): boolean {
    return this.state === "gathered" && this.lanes.size === 0;
  }

  /**
   * Opens lanes until `outer` waits. If `gently`, it pauses while items are buffered, so as not to flood a slow reader.
   */
  private gather(gently: boolean, isResumed = false): void {
    try {
      this.state = "gathering";
      for (let isFresh = !isResumed; !this.stopped; isFresh = true) {
        if (this.lanes.size === this.limit) return void (this.state = "full");
        if (isFresh) this.floodCheck?.beforePull(this.outer);
        const item = this.pullFrom(this.outer);
        if (isWait(item)) {
          onWake(this.gatherOn);
          this.floodCheck?.afterWait();
          return;
        }
        if (isEnd(item)) return void (this.state = "gathered");
        const lane = this.openLane(item);
        this.lanes.add(lane);
        this.read(lane);
        if (gently && this.arrived.size > 0) return void (this.state = "idle");
      }
    } catch (error) {
      this.fail(error);
    }
  }

  private readonly gatherOn = (): void => {
    this.gather(this.limit === Infinity, true);
    this.bell.ring();
  };

  private read(lane: AsyncCursor<T>): void {
    const onItem = (item: T | End): void => {
      holdErrorsOfItem(item);
      if (this.stopped) return;
      if (isEnd(item)) this.retire(lane);
      else this.arrived.push({ lane, item });
      this.bell.ring();
    };
    drive(() => (this.stopped ? END : this.pullFrom(lane)), onItem, this.fail);
  }

  private retire(lane: AsyncCursor<T>): void {
    this.lanes.delete(lane);
    if (this.state === "full") this.gather(false);
  }
}
