import { positionOf, type Position } from "../../common/arithmetic/layout.js";
import { saturate } from "../../common/arithmetic/sizes.js";
import type { Side } from "../../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { stage, StageCursor } from "../../core/stage.js";

/**
 * Yields `[position, item]`, where the position is `"first"`, `"middle"`, `"last"`, or `"only"` for a single item.
 *
 * Cost: O(1) for each item. It reads one item ahead. An advance is one advance of the source, and produces only the
 * item that is read ahead.
 *
 * @example
 * pipe("abc", withPosition, collect); // => [["first", "a"], ["middle", "b"], ["last", "c"]]
 * @category Mapping
 * @function
 */
export const withPosition: <T>(source: Iterable<T>) => Iterable<[Position, T]> = /* @__PURE__ */ stage({
  name: "withPosition",
  isBare: true,
  make: (source, open) => new WithPosition(open(source)),
});

class WithPosition<T> extends StageCursor<T, [Position, T]> {
  /** The next item. There is none before the first step, and after the last. */
  private held: T | End = END;

  constructor(protected source: Cursor<T>) {
    super();
  }

  pull(): [Position, T] | End {
    const { source, held } = this;
    const item = isEnd(held) ? source.pull() : held;
    if (isEnd(item)) return END;
    this.held = source.pull();
    return [positionOf(isEnd(held), isEnd(this.held)), item];
  }

  override advance(n: number): number {
    const { source } = this;
    let passed = isEnd(this.held) ? 0 : 1;
    if (passed < n) passed += source.advance(n - passed);
    this.held = source.pull();
    return passed;
  }

  override bound(side: Side): number {
    return saturate(this.source.bound(side) + (isEnd(this.held) ? 0 : 1), side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(isEnd(this.held) ? n + 1 : n);
  }
}
