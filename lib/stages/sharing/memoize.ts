import { saturate } from "../../common/arithmetic/sizes.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import type { Side } from "../../core/bounds.js";
import { Cursor, END, isEnd, type End } from "../../core/cursor.js";
import { checkInput, sourceOf } from "../../core/pipeline.js";
import { planned, type Plan } from "../../core/plan.js";
import { SharedSource } from "./sharedSource.js";

const MEMOIZE: Plan = { name: "memoize", isBare: true, reading: "holds" };

/**
 * Makes a source reusable by caching its items. The source is read once, and only as far as a pass has needed. An early
 * exit does not close the source, because a later pass may need more, so the source stays open until it ends. If the
 * source throws, every pass throws that error after the same items.
 *
 * Cost: O(1) for each item. It buffers every item reached, including skipped items. An advance within the buffer is
 * O(1).
 *
 * @throws RangeError if an advance is known to buffer more items than an array can hold.
 * @example
 * const letters = memoize(new Set("abc").values());
 * pipe(letters, take(2), collect); // => ["a", "b"]
 * pipe(letters, collect); // => ["a", "b", "c"]
 * @category Sharing
 * @function
 */
export const memoize: <T>(source: Iterable<T>) => Iterable<T> = /* @__PURE__ */ planned(<T>(source: Iterable<T>) => {
  checkInput(MEMOIZE, source);
  const shared = new SharedSource("memoize", source);
  const kept: T[] = [];
  return sourceOf({ ...MEMOIZE, make: () => new Replay(shared, kept) });
}, MEMOIZE);

class Replay<T> extends Cursor<T> {
  private index = 0;

  constructor(
    private readonly shared: SharedSource<T>,
    private readonly kept: T[],
  ) {
    super();
  }

  pull(): T | End {
    const { kept } = this;
    if (this.index === kept.length) {
      const item = this.shared.pull();
      if (isEnd(item)) return END;
      kept.push(item);
    }
    return kept[this.index++] as T;
  }

  override advance(n: number): number {
    const passed = Math.min(n, this.kept.length - this.index);
    this.index += passed;
    if (passed === n) return n;
    checkRoom("memoize", this.shared, n - passed);
    return passed + super.advance(n - passed);
  }

  override bound(side: Side): number {
    return saturate(this.kept.length - this.index + this.shared.bound(side), side);
  }
}
