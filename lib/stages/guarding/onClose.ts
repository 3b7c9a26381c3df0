import { lastOf } from "../../core/reading/lastOf.js";
import { checkFunction } from "../../core/checks.js";
import { abort, closeAll } from "../../core/closing.js";
import { isEnd, type Cursor, type End, type Side } from "../../core/cursor.js";
import { Stage, stage } from "../../core/stage.js";

/**
 * Yields the items, and calls `f()` once for each pass, after the source has ended, failed or been closed. An error of
 * the source or of a callback wins over one from `f`. `cycle` and `partitionPoint` make several passes, so put it after
 * the first, and use `try…finally` around the second, to release what they all need.
 *
 * Cost: one pull for each item. An advance is one advance of the source.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * let passes = 0;
 * pipe(range(1e15), onClose(() => passes++), nth(1e12)); // => 1e12
 * passes; // => 1
 * @category Errors and clean-up
 */
export function onClose(f: () => unknown): <T>(source: Iterable<T>) => Iterable<T> {
  checkFunction("onClose", "f", f);
  const cleanUp = { close: () => void f() };
  return stage({ name: "onClose", passesSkips: true }, (source, open) => {
    try {
      return new OnClose(open(source), cleanUp);
    } catch (error) {
      abort(cleanUp, error);
    }
  });
}

class OnClose<T> extends Stage<T, T> {
  private closed = false;

  constructor(
    protected source: Cursor<T>,
    private readonly cleanUp: { close(): void },
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    const item = this.source.pull(back);
    if (isEnd(item)) this.close();
    return item;
  }

  override advance(n: number, back?: boolean): number {
    const passed = this.source.advance(n, back);
    if (passed < n) this.close();
    return passed;
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override hasBack(sized?: boolean): boolean {
    return this.source.hasBack(sized);
  }

  override close(): void {
    if (this.closed) return;
    this.closed = true;
    closeAll([{ close: () => this.finish() }, this.cleanUp]);
  }

  override pullLast(): T | End {
    return lastOf(this.source);
  }
}
