import { sizeWithout } from "../../../common/arithmetic/sizes.js";
import { Deque } from "../../../common/buffers/deque.js";
import { END, isEnd, LOWER, UPPER, type End, type Side } from "../../../core/cursor.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import type { Awaitable } from "../../core/types.js";
import { isThenable, isWait, onWake } from "../../core/wait.js";
import { Background } from "./background.js";

/** The place of one item in the order of delivery. `END` stands for a result that is not there yet. */
interface Place<U> {
  result: U | End;
}

/** From the first pull on, keeps up to `limit` items started and undelivered. */
export class ReadAhead<T, U> extends Background<U> {
  private readonly places = new Deque<Place<U>>();
  /** Items pulled and not delivered. */
  private held = 0;
  private state: "idle" | "reading" | "ended" = "idle";
  /** The bounds when reading began, less what was delivered since. The source cannot be asked in mid-pull. */
  private size: [lower: number, upper: number] | undefined = undefined;

  /**
   * @param ordered Whether an item takes its place when it is pulled, or only when its result is there.
   * @param callOff Told of an error or an early exit.
   */
  constructor(
    private readonly source: AsyncCursor<T>,
    private readonly limit: number,
    private readonly f: (item: T) => Awaitable<U>,
    private readonly ordered: boolean,
    private readonly callOff?: (error: unknown) => void,
  ) {
    super();
  }

  pull(): Pulled<U> {
    const { places } = this;
    const size = (this.size ??= [this.bound(LOWER), this.bound(UPPER)]);
    if (this.state === "idle") this.read();
    if (places.size === 0 || isEnd(places.at(0).result)) return this.nothingReady(this.isDone());
    const { result } = places.shift();
    this.held--;
    size[0] = sizeWithout(size[0], 1);
    size[1] = sizeWithout(size[1], 1);
    if (this.state === "idle") this.read();
    return result;
  }

  override bound(side: Side): number {
    if (this.state === "ended") return this.held;
    return this.size ? Math.max(this.held, this.size[side === UPPER ? 1 : 0]) : this.source.bound(side);
  }

  protected release(error?: unknown): Awaitable<unknown> {
    if (!this.isDone()) this.callOff?.(error);
    return this.source.close();
  }

  private isDone(): boolean {
    return this.state === "ended" && this.held === 0;
  }

  private read(): void {
    this.state = "reading";
    try {
      while (this.held < this.limit && !this.stopped) {
        const item = this.pullFrom(this.source);
        if (isWait(item)) {
          onWake(this.readOn);
          return;
        }
        if (isEnd(item)) return void (this.state = "ended");
        if (!this.stopped) this.start(item);
      }
      this.state = "idle";
    } catch (error) {
      this.fail(error);
    }
  }

  private readonly readOn = (): void => {
    this.read();
    this.bell.ring();
  };

  private start(item: T): void {
    const { f, places, ordered } = this;
    const answer = f(item);
    this.held++;
    if (!isThenable(answer)) {
      places.push({ result: answer });
      return;
    }
    const place: Place<U> = { result: END };
    if (ordered) places.push(place);
    Promise.resolve(answer).then((result) => {
      if (this.stopped) return;
      place.result = result;
      if (!ordered) places.push(place);
      this.bell.ring();
    }, this.fail);
  }
}
