import { itemsAmongSeparators, sizeWithSeparators } from "../../common/arithmetic/layout.js";
import { saturate, sizeWithout } from "../../common/arithmetic/sizes.js";
import { LOWER, LOWER_WITHOUT_CALLBACK, type Side } from "../../core/bounds.js";
import { MAX_COUNT } from "../../core/checks.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { exactSize } from "../../core/exhaust.js";
import { BACK } from "../../core/flags.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage, StageCursor } from "../../core/stage.js";
import { BACK_END, FRONT_PRIORITY, isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields the items with `separator` between neighbours.
 *
 * Cost: one pull for each item, made before the separator in front of that item is yielded. An advance is one advance
 * of the source, and produces one item if it stops just after a separator. It has a back end if the source has a back
 * end and an exact size.
 *
 * @example
 * pipe(["a", "b", "c"], intersperse("-"), collect); // => ["a", "-", "b", "-", "c"]
 * @category Combining
 */
export function intersperse<S>(separator: S): <T>(source: Iterable<T>) => Iterable<T | S> {
  return stage(INTERSPERSE, separator);
}

const INTERSPERSE: StagePlan<unknown> = {
  name: "intersperse",
  passesSkips: true,
  make: (source, open, separator) => new Intersperse(open(source), () => separator),
};

export class Intersperse<T, S> extends StageCursor<T, T | S> {
  protected started = false;
  /** The item whose separator has been yielded. */
  protected held: T | End = END;
  /** Whether the remaining items end with a separator, because the item after it was taken from the back. */
  private trailing = false;

  constructor(
    protected source: Cursor<T>,
    protected readonly separate: () => S,
  ) {
    super();
  }

  pull(back?: boolean): T | S | End {
    if (back) return this.pullBack();
    const { held, started, separate } = this;
    if (!isEnd(held)) return this.takeHeld();
    const item = this.source.pull();
    this.started = true;
    if (isEnd(item)) return this.takeTrailing();
    if (!started) return item;
    this.held = item;
    return separate();
  }

  override advance(n: number, back?: boolean): number {
    if (back) return this.advanceBack(n);
    const { started } = this;
    let passed = isEnd(this.takeHeld()) ? 0 : 1;
    const items = itemsAmongSeparators(n - passed, started);
    this.started = true;
    passed += sizeWithSeparators(items && this.source.advance(items), started);
    // At most one separator is left to skip, and only a pull shows whether it exists.
    return passed < n && !isEnd(this.pull()) ? passed + 1 : passed;
  }

  override bound(side: Side): number {
    const outside = (isEnd(this.held) ? 0 : 1) + (this.trailing ? 1 : 0);
    return saturate(sizeWithSeparators(this.source.bound(side), this.started) + outside, side);
  }

  /** A separator is yielded only once the item after it has been pulled. */
  override hintLimit(n: number): void {
    this.source.hintLimit(itemsAmongSeparators(n + 1, false));
  }

  override has(trait: Trait): boolean {
    const { source } = this;
    if (!isBackEnd(trait)) return trait === FRONT_PRIORITY || super.has(trait);
    if (!source.has(SIZED_BACK_END)) return false;
    return trait === BACK_END || sizeWithSeparators(source.bound(LOWER_WITHOUT_CALLBACK), this.started) <= MAX_COUNT;
  }

  private pullBack(): T | S | End {
    if (this.trailing) return this.takeTrailing();
    const item = this.source.pull(BACK);
    if (isEnd(item)) return this.takeHeld();
    this.trailing = this.started || this.source.bound(LOWER) > 0;
    return item;
  }

  private advanceBack(n: number): number {
    let left = isEnd(this.takeTrailing()) ? n : n - 1;
    // Skip each item together with the separator before it. Only the very first item has none.
    const withSeparator = sizeWithout(exactSize("intersperse", this.source), this.started ? 0 : 1);
    const items = Math.min(Math.ceil(left / 2), withSeparator);
    if (items > 0) left -= 2 * this.source.advance(items, BACK);
    this.trailing = left < 0;
    // At most the first item is left, in the source or held.
    if (left > 0 && !this.started) left -= this.source.advance(1, BACK);
    while (left > 0 && !isEnd(this.pullBack())) left--;
    return left > 0 ? n - left : n;
  }

  private takeHeld(): T | End {
    const { held } = this;
    this.held = END;
    return held;
  }

  private takeTrailing(): S | End {
    const { trailing, separate } = this;
    this.trailing = false;
    return trailing ? separate() : END;
  }
}
