import { sizeWithout } from "../../../common/arithmetic/sizes.js";
import { LOWER, UPPER, type Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { SKIPS, type Trait } from "../../../core/traits.js";
import { closeQuietly } from "../../core/closing.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import type { Awaitable } from "../../core/types.js";
import { isWait, onWake } from "../../core/wait.js";
import { Background, type Failure } from "./background.js";
import type { FloodCheck } from "./floodCheck.js";

/**
 * From the first pull on, reads items while there is room, and yields a result for each. An error from the source is
 * thrown after those results.
 */
export abstract class ReadAhead<T, U> extends Background<U> {
  /** Items pulled and not delivered. */
  protected held = 0;
  private state: "idle" | "reading" | "ended" = "idle";
  private sourceFailure: Failure | undefined = undefined;
  /** The bounds when reading began, minus the items delivered since. The source cannot report a size in mid-pull. */
  private size: [lower: number, upper: number] | undefined = undefined;

  /** @param floodCheck Needed if `hasRoom` may never return false. */
  constructor(
    private readonly source: AsyncCursor<T>,
    private readonly floodCheck?: FloodCheck,
  ) {
    super();
  }

  protected abstract hasRoom(): boolean;

  protected abstract start(item: T): void;

  /** Takes the next result to deliver, or returns `END` if it is not ready yet. */
  protected abstract takeReady(): U | End;

  pull(): Pulled<U> {
    const size = (this.size ??= [this.bound(LOWER), this.bound(UPPER)]);
    this.refill();
    const result = this.takeReady();
    if (isEnd(result)) {
      const answer = this.nothingReady(this.state === "ended" && this.held === 0);
      if (isEnd(answer) && this.sourceFailure) throw this.sourceFailure.error;
      return answer;
    }
    this.held--;
    size[0] = sizeWithout(size[0], 1);
    size[1] = sizeWithout(size[1], 1);
    this.refill();
    return result;
  }

  override bound(side: Side): number {
    if (this.state === "ended" && !this.sourceFailure) return this.held;
    return this.size ? Math.max(this.held, this.size[side === UPPER ? 1 : 0]) : this.source.bound(side);
  }

  override has(trait: Trait): boolean {
    return trait === SKIPS ? super.has(trait) : this.source.has(trait);
  }

  protected release(): Awaitable<unknown> {
    return this.sourceFailure?.closing ?? this.source.close();
  }

  protected refill(): void {
    if (this.state === "idle") this.read();
  }

  private read(isResumed = false): void {
    const { source, floodCheck } = this;
    this.state = "reading";
    try {
      for (let isFresh = !isResumed; this.hasRoom() && !this.stopped; isFresh = true) {
        if (isFresh) floodCheck?.beforePull(source);
        const item = this.pullSource();
        if (isWait(item)) {
          onWake(this.readOn);
          floodCheck?.afterWait();
          return;
        }
        if (isEnd(item)) return void (this.state = "ended");
        if (this.stopped) break;
        this.start(item);
        this.held++;
      }
      floodCheck?.reset();
      this.state = "idle";
    } catch (error) {
      this.fail(error);
    }
  }

  /** Treats a failure as the end for now, so that work on the earlier items goes on. */
  private pullSource(): Pulled<T> {
    try {
      return this.pullFrom(this.source);
    } catch (error) {
      this.sourceFailure = { error, closing: closeQuietly(this.source) };
      return END;
    }
  }

  private readonly readOn = (): void => {
    this.read(true);
    this.bell.ring();
  };
}
