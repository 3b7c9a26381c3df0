import { Deque } from "../../../common/buffers/deque.js";
import type { AnyValue } from "../../../common/types.js";
import { checkFunction, checkLimit, fail } from "../../../core/checks.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { NOT_A_STEP } from "../../../core/flags.js";
import { EFFECTS, type Trait } from "../../../core/traits.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { ignoresSignal, OpenCalls, type Controller, type Signal } from "../../core/signals.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";
import { checkCapacity } from "./checks.js";
import { FloodCheck } from "./floodCheck.js";
import { ReadAhead } from "./readAhead.js";

const NAME = "mapConcurrent";

/**
 * The options of {@link mapConcurrent}.
 *
 * @category Concurrency
 */
export interface ConcurrencyOptions {
  /** Whether results keep the order of their items, which is the default. If false, each comes when it is ready. */
  readonly ordered?: boolean | undefined;
  /**
   * How many finished results may wait without counting towards `limit`, so that one slow call does not stall the rest.
   */
  readonly buffer?: number | undefined;
}

/**
 * Yields `f(item, signal)` for each item, with up to `limit` calls in flight. It starts at the first pull. A finished
 * result counts towards `limit` until it is delivered. The `buffer` option, 0 by default, lets that many results wait
 * without counting.
 *
 * If the source fails, the calls that have begun finish and their results are delivered before the error is thrown. If
 * `f` fails, `mapConcurrent` closes the source at once, delivers the results that were ready, and throws the error.
 * Each call gets its own `signal`, which aborts if the result will not be delivered, and never after delivery.
 *
 * Cost: one call of `f` for each item, delivered or not. It buffers up to `limit + buffer` items.
 *
 * @throws TypeError if `f` is not a function.
 * @throws RangeError if `limit` is not a positive integer, or `buffer` is not a non-negative integer. Either may be
 * Infinity.
 * @example
 * await pipe([1, 2, 3], mapConcurrent(2, async (x) => x * 10), collect); // => [10, 20, 30]
 * @category Concurrency
 */
export function mapConcurrent<T, U extends AnyValue>(
  limit: number,
  f: (item: T, signal: Signal) => Awaitable<U>,
  options: ConcurrencyOptions = {},
): (source: Source<T>) => AsyncIterable<U> {
  checkCapacity(NAME, "limit", limit);
  checkFunction(NAME, "f", f);
  if (Object(options) !== options) fail(TypeError, NAME, "options", "{ ordered, buffer }", options);
  const { ordered = true, buffer = 0 } = options;
  if (typeof ordered !== "boolean") fail(TypeError, NAME, "ordered", "a boolean", ordered);
  checkLimit(NAME, "buffer", buffer, NOT_A_STEP);
  return stage({ name: NAME, reading: "ahead" }, (source, open) => {
    const floodCheck = limit + buffer === Infinity ? new FloodCheck(NAME, source, limit) : undefined;
    return new MapConcurrent(open(source), floodCheck, limit, f, ordered, buffer);
  });
}

/** The place of one call in the order of delivery. `result` is `END` until the call has finished. */
interface Place<U> {
  readonly call: Controller | undefined;
  result: U | End;
}

class MapConcurrent<T, U> extends ReadAhead<T, U> {
  private readonly calls: OpenCalls | undefined;
  private readonly places = new Deque<Place<U>>();
  private running = 0;

  /** @param ordered Whether a call takes its place when it starts. Otherwise it takes a place when it finishes. */
  constructor(
    source: AsyncCursor<T>,
    floodCheck: FloodCheck | undefined,
    private readonly limit: number,
    private readonly f: (item: T, signal: Signal) => Awaitable<U>,
    private readonly ordered: boolean,
    private readonly buffer: number,
  ) {
    super(source, floodCheck);
    this.calls = ignoresSignal(f) ? undefined : new OpenCalls();
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }

  protected override callOff(failure?: { error: unknown }): void {
    // Results that are ready are delivered before the error, so only the later `close` may abort their signals.
    const { places } = this;
    const ready = new Set<Controller | undefined>();
    for (let index = 0; failure && index < places.size && !isEnd(places.at(index).result); index++) {
      ready.add(places.at(index).call);
    }
    this.calls?.abort(failure?.error, ready);
  }

  protected hasRoom(): boolean {
    return this.running < this.limit && this.held < this.limit + this.buffer;
  }

  protected start(item: T): void {
    const { f, places, ordered } = this;
    const call = this.calls?.begin();
    const answer = f(item, call?.signal as Signal);
    if (!isThenable(answer)) {
      holdErrorsOfItem(answer);
      places.push({ call, result: answer });
      return;
    }
    const place: Place<U> = { call, result: END };
    if (ordered) places.push(place);
    this.running++;
    Promise.resolve(answer).then((result) => {
      holdErrorsOfItem(result);
      if (this.stopped) return;
      this.running--;
      place.result = result;
      if (!ordered) places.push(place);
      this.refill();
      this.bell.ring();
    }, this.fail);
  }

  protected takeReady(): U | End {
    const { places } = this;
    if (places.size === 0 || isEnd(places.at(0).result)) return END;
    const { call, result } = places.shift();
    if (call) this.calls?.handOver(call);
    return result;
  }
}
