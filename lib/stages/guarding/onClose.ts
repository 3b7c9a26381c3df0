import { checkFunction } from "../../core/checks.js";
import { abort, closeAll } from "../../core/closing.js";
import { isEnd, tailOf, type Cursor, type End, type Tail } from "../../core/cursor.js";
import { Relay } from "../../core/cursors/relay.js";
import { stage } from "../../core/stage.js";

/**
 * Yields the items, and calls `f()` once for each pass, after the source has ended, failed or been closed. If `f`
 * throws after the source or a callback has thrown, you get the earlier error.
 *
 * `cycle` and `partitionPoint` make several passes, so an `onClose` before them runs several times. To release
 * something that every pass needs, put `onClose` after `cycle`, or wrap `partitionPoint` in `try…finally`.
 *
 * Cost: one pull for each item. An advance is one advance of the source.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * let passes = 0;
 * pipe(range(1e15), onClose(() => passes++), nth(1e12)); // => 1e12
 * passes; // => 1
 * @category Errors and clean-up
 */
export function onClose(f: () => unknown): <T>(source: Iterable<T>) => Iterable<T> {
  checkFunction("onClose", "f", f);
  const cleanUp = { close: () => void f() };
  return stage({
    name: "onClose",
    passesSkips: true,
    actsEachPass: true,
    make(source, open) {
      try {
        return new OnClose(open(source), cleanUp);
      } catch (error) {
        abort(cleanUp, error);
      }
    },
  });
}

class OnClose<T> extends Relay<T> {
  private closed = false;

  constructor(
    source: Cursor<T>,
    private readonly cleanUp: { close(): void },
  ) {
    super(source);
  }

  override pull(back?: boolean): T | End {
    const item = this.source.pull(back);
    if (isEnd(item)) this.close();
    return item;
  }

  override advance(n: number, back?: boolean): number {
    const passed = this.source.advance(n, back);
    if (passed < n) this.close();
    return passed;
  }

  override close(): void {
    if (this.closed) return;
    this.closed = true;
    closeAll([{ close: () => this.finish() }, this.cleanUp]);
  }

  override tail(wanted: Tail): Cursor<T> {
    this.source = tailOf(this.source, wanted);
    return wanted.catchUp?.(this) ?? this;
  }
}
