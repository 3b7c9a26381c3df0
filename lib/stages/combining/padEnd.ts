import { sizeWithout } from "../../common/arithmetic/sizes.js";
import type { Side } from "../../core/bounds.js";
import { checkLimit } from "../../core/checks.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { stage, StageCursor } from "../../core/stage.js";

/**
 * Yields the items, and then repeats `fill` until it has yielded `n` items in all. A longer source is not cut short.
 * Add `take(n)` for that.
 *
 * Cost: one pull for each item. An advance is one advance of the source.
 *
 * @throws RangeError if `n` is neither a non-negative integer nor Infinity.
 * @example
 * pipe([1, 2], padEnd(4, 0), collect); // => [1, 2, 0, 0]
 * pipe([1, 2], padEnd(1, 0), collect); // => [1, 2]
 * @category Combining
 */
export function padEnd<F>(n: number, fill: F): <T>(source: Iterable<T>) => Iterable<T | F> {
  checkLimit("padEnd", "n", n);
  return stage({ name: "padEnd", passesSkips: true, make: (source, open) => new PadEnd(open(source), n, fill) });
}

class PadEnd<T, F> extends StageCursor<T, T | F> {
  /** @param owed The minimum number of items still to yield. */
  constructor(
    protected source: Cursor<T>,
    private owed: number,
    private readonly fill: F,
  ) {
    super();
  }

  pull(): T | F | End {
    const item = this.source.pull();
    if (this.owed === 0) return item;
    this.owed--;
    return isEnd(item) ? this.fill : item;
  }

  override advance(n: number): number {
    const passed = Math.max(this.source.advance(n), Math.min(n, this.owed));
    this.owed = sizeWithout(this.owed, passed);
    return passed;
  }

  override bound(side: Side): number {
    return Math.max(this.owed, this.source.bound(side));
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }
}
