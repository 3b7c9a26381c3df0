import { itemsAmongSeparators, sizeWithSeparators } from "../../common/arithmetic/layout.js";
import { saturate } from "../../common/arithmetic/sizes.js";
import { END, isEnd, type Cursor, type End, type Side } from "../../core/cursor.js";
import { Stage, stage } from "../../core/stage.js";

/**
 * Yields the items with `separator` between each two.
 *
 * Cost: one pull for each item, made before its separator is yielded. An advance is one advance of the source, and
 * produces one item if it stops just after a separator.
 *
 * @example
 * pipe(["a", "b", "c"], intersperse("-"), collect); // => ["a", "-", "b", "-", "c"]
 * @category Combining
 */
export function intersperse<S>(separator: S): <T>(source: Iterable<T>) => Iterable<T | S> {
  return stage("intersperse", (source, open) => new Intersperse(open(source), () => separator), { passesSkips: true });
}

export class Intersperse<T, S> extends Stage<T, T | S> {
  protected started = false;
  /** The item whose separator has been yielded. */
  protected held: T | End = END;

  constructor(
    protected source: Cursor<T>,
    protected readonly separate: () => S,
  ) {
    super();
  }

  pull(): T | S | End {
    const { held, started, separate } = this;
    if (!isEnd(held)) {
      this.held = END;
      return held;
    }
    const item = this.source.pull();
    this.started = true;
    if (!started || isEnd(item)) return item;
    this.held = item;
    return separate();
  }

  override advance(n: number): number {
    const { started } = this;
    let passed = isEnd(this.held) ? 0 : 1;
    const items = itemsAmongSeparators(n - passed, started);
    this.held = END;
    this.started = true;
    passed += sizeWithSeparators(items && this.source.advance(items), started);
    // At most a separator is left to pass, and only a pull can tell whether there is one.
    return passed < n && !isEnd(this.pull()) ? n : passed;
  }

  override bound(side: Side): number {
    return saturate(sizeWithSeparators(this.source.bound(side), this.started) + (isEnd(this.held) ? 0 : 1), side);
  }
}
