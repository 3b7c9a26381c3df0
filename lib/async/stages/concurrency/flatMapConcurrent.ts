import type { AnyValue } from "../../../common/types.js";
import { checkFunction } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import { AsyncCursor, type Pulled } from "../../core/cursor.js";
import { openPart, type ItemOfPart, type Part } from "../../core/openPart.js";
import { OpenCalls, type Controller, type Signal } from "../../core/signals.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";
import { discardPart } from "../../core/unreached.js";
import { isThenable, isWait, Slot } from "../../core/wait.js";
import { Arrivals } from "./arrivals.js";
import { checkCapacity } from "./checks.js";
import { paced, type PacedOpen } from "./paced.js";

const NAME = "flatMapConcurrent";

type MakePart<T, U> = (item: T, signal: Signal) => Awaitable<Part<U>>;

/**
 * Calls `f(item, signal)` for each item, reads up to `limit` of the resulting parts at once, and yields their items as
 * they arrive. It starts at the first pull. A part may be any source or an iterator, but a string rejects with a
 * TypeError.
 *
 * The first error, whether from `f`, a part or the source, closes the source and the other parts at once, because a
 * part may be endless. The error is thrown after the items that had already arrived. Each call gets its own `signal`,
 * which aborts on an error or an early exit, unless that call's part has ended.
 *
 * Cost: one call of `f` for each item. It buffers one item for each open part. An advance pulls the items that it
 * skips.
 *
 * @throws TypeError if `f` is not a function.
 * @throws RangeError if `limit` is neither a positive integer nor Infinity.
 * @example
 * await pipe([1, 2], flatMapConcurrent(2, async (x) => [x, x * 10]), sorted, collect); // => [1, 2, 10, 20]
 * @category Concurrency
 */
export function flatMapConcurrent<T, P extends Part<AnyValue>>(
  limit: number,
  f: (item: T, signal: Signal) => Awaitable<P>,
): (source: Source<T>) => AsyncIterable<ItemOfPart<P>>;
export function flatMapConcurrent<T>(
  limit: number,
  f: MakePart<T, unknown>,
): (source: Source<T>) => AsyncIterable<unknown> {
  checkCapacity(NAME, "limit", limit);
  checkFunction(NAME, "f", f);
  return stage(
    { name: NAME, reading: "ahead" },
    (source, open) => new FlatMapConcurrent(source, paced(open), limit, f),
  );
}

class FlatMapConcurrent<T, U> extends Arrivals<T, U> {
  private readonly calls = new OpenCalls();

  constructor(
    source: Source<T>,
    open: PacedOpen,
    limit: number,
    private readonly f: MakePart<T, U>,
  ) {
    super(NAME, source, open, limit);
  }

  protected openLane(item: T): AsyncCursor<U> {
    const { f } = this;
    return new CalledPart(this.calls, this.open, (signal) => f(item, signal));
  }

  protected override callOff(failure?: { error: unknown }): void {
    this.calls.abort(failure?.error);
  }
}

/**
 * One call of `f` and its part. `f` is called at the first pull, when the lane is already registered, so that a
 * callback that closes the pass closes this part too.
 */
class CalledPart<T> extends AsyncCursor<T> {
  private call: Controller | undefined = undefined;
  private promised: Promise<Part<T>> | undefined = undefined;
  private readonly answer = new Slot<Part<T>>();
  private part: AsyncCursor<T> | undefined = undefined;

  constructor(
    private readonly calls: OpenCalls,
    private readonly open: PacedOpen,
    private readonly make: (signal: Signal) => Awaitable<Part<T>>,
  ) {
    super();
  }

  pull(): Pulled<T> {
    if (!this.part) {
      const part = this.call ? this.answer.take() : this.answer.put(this.begin());
      if (isWait(part)) return part;
      this.promised = undefined;
      this.part = openPart(NAME, part, this.open);
    }
    const item = this.part.pull();
    if (isEnd(item)) this.calls.handOver(this.call as Controller);
    return item;
  }

  override async close(): Promise<void> {
    if (this.promised) void discardPart(this.promised);
    try {
      await this.part?.close();
    } catch (error) {
      // Cancelling a stream that our own abort has broken rejects. That must not fail the early exit.
      if (!isAbortOf(error, (this.call as Controller).signal)) throw error;
    }
  }

  private begin(): Awaitable<Part<T>> {
    this.call = this.calls.begin();
    const answer = this.make(this.call.signal);
    return isThenable(answer) ? (this.promised = Promise.resolve(answer)) : answer;
  }
}

function isAbortOf(error: unknown, { reason }: Signal): boolean {
  return error === reason || (error as { cause?: unknown } | undefined)?.cause === reason;
}
