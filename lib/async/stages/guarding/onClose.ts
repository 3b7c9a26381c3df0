import { checkFunction } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import { closeNested, closeQuietly } from "../../core/closing.js";
import { Ending, pulled, tailOf, type AsyncCursor, type Pulled, type Tail } from "../../core/cursor.js";
import { Relay } from "../../core/cursors/relay.js";
import { stage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { PassingStage } from "../../core/types.js";

/**
 * {@inheritDoc} `f` is awaited.
 * @example
 * let passes = 0;
 * await pipe(range(1e15), onClose(async () => passes++), nth(1e12)); // => 1e12
 * passes; // => 1
 */
export function onClose(f: () => unknown): PassingStage {
  checkFunction("onClose", "f", f);
  const cleanUp = { close: () => f() };
  return stage({ name: "onClose", passesSkips: true, actsEachPass: true }, (source, open) => {
    try {
      return new OnClose(open(source), cleanUp);
    } catch (error) {
      void closeQuietly(cleanUp);
      throw error;
    }
  });
}

class OnClose<T> extends Relay<T> {
  private closing: Promise<void> | undefined = undefined;

  constructor(
    source: AsyncCursor<T>,
    private readonly cleanUp: { close(): unknown },
  ) {
    super(source);
  }

  override pull(): Pulled<T> {
    const item = this.source.pull();
    return isEnd(item) ? this.end().pull() : item;
  }

  override *advance(n: number): Task<number> {
    const passed = yield* this.source.advance(n);
    if (passed < n) yield* pulled(this.end());
    return passed;
  }

  override close(): Promise<void> {
    const { closing } = this;
    // Only the first call of `close` reports an error.
    return closing ? closeQuietly({ close: () => closing }) : (this.closing = closeNested([this.source], this.cleanUp));
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T>> {
    this.source = yield* tailOf(this.source, wanted);
    return wanted.catchUp ? yield* wanted.catchUp(this) : this;
  }

  /** Returns a cursor that reports the end once `f` has finished. */
  private end(): AsyncCursor<T> {
    if (!this.closing) this.source = new Ending(this.close());
    return this.source;
  }
}
