import { picksLeft, PickSpan, RisingIndices } from "../../common/picking/risingIndices.js";
import { LOWER, type Side } from "../../core/bounds.js";
import { checkSource } from "../../core/checks.js";
import { closeAll } from "../../core/closing.js";
import { Cursor, END, isEnd, nthOf, type End } from "../../core/cursor.js";
import { ArrayCursor, EMPTY } from "../../core/cursors/arrayCursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import { openAll } from "../../core/reading/openAll.js";
import { stage } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";
import { skipping } from "./skip.js";

/**
 * Yields the items at `indices`, which must be strictly increasing. The indices are read lazily, and the items between
 * them are skipped without being produced. When either the source or `indices` ends, the other is closed.
 *
 * Cost: one advance and one pull of the source for each item. An advance reads and checks each index that it skips. It
 * makes one advance of the source as far as the size hint's lower bound allows, and then one for each index.
 *
 * @throws TypeError if `indices` is not iterable.
 * @throws RangeError on reaching an index that is not a non-negative integer, or is not greater than the previous
 * index.
 * @example
 * pipe(range(1e15), pickAt([0, 5, 1e12]), collect); // => [0, 5, 1e12]
 * pipe("abcdefghij", pickAt(successors(1, (index) => 2 * index)), collect); // => ["b", "c", "e", "i"]
 * @category Slicing
 */
export function pickAt(indices: Iterable<number>): <T>(source: Iterable<T>) => Iterable<T>;
export function pickAt(indices: Iterable<number>): (source: Iterable<unknown>) => Iterable<unknown> {
  checkSource("pickAt", indices, "indices");
  return stage(PICK_AT, [indices]);
}

const PICK_AT: StagePlan<[indices: Iterable<number>]> = {
  name: "pickAt",
  combines: true,
  passesSkips: true,
  make: (source, open, [indices]) =>
    new PickAt(...(openAll([source, indices], open) as [Cursor<unknown>, Cursor<number>])),
};

class PickAt<T> extends Cursor<T> {
  private readonly rising = new RisingIndices();

  constructor(
    private source: Cursor<T>,
    private indices: Cursor<number>,
  ) {
    super();
  }

  pull(): T | End {
    const index = this.indices.pull();
    const item = isEnd(index) ? END : this.after(this.rising.gapTo(index));
    if (isEnd(item)) this.close();
    return item;
  }

  override advance(n: number): number {
    for (let passed = 0; passed < n;) {
      const picks = new PickSpan(this.rising, n - passed, this.source.bound(LOWER));
      while (picks.wantsMore()) picks.add(this.indices.pull());
      passed += picks.picksIn(picks.span && this.source.advance(picks.span));
      if (picks.isLast) {
        this.close();
        return passed;
      }
    }
    return n;
  }

  override bound(side: Side): number {
    return picksLeft(this.source, this.indices, side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS ? this.source.has(trait) || this.indices.has(trait) : super.has(trait);
  }

  override close(): void {
    const { source, indices } = this;
    this.source = this.indices = EMPTY;
    closeAll([source, indices]);
  }

  private after(gap: number): T | End {
    const { source } = this;
    return source instanceof ArrayCursor ? skipping(source as Cursor<T>, gap).pull() : nthOf(source, gap);
  }
}
