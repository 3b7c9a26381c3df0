import { LOWER, UPPER, type Side } from "../../core/bounds.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { open } from "../../core/pipeline.js";
import { isOneShot } from "../../core/preview.js";
import { stage, StageCursor } from "../../core/stage.js";
import { mapping } from "../mapping/map.js";
import { openNoticing } from "./openNoticing.js";

/**
 * Yields the source's items again and again. Each lap opens the source anew and runs its callbacks again, and a lap
 * without an item ends the cycle. An iterator, or a pipeline over one (also as a part for `flatten` or `mergeSorted`), is
 * read once and repeated from a buffer.
 *
 * Cost: O(1) for each item. An advance is modular over an array, a range, the buffer or a {@link REUSABLE} source,
 * also behind stages that only pass skips on, such as `mapPure` and `stepBy`. Where a callback or another iterable would
 * miss a lap, it is one advance for each lap.
 *
 * @example
 * pipe(["odd", "even"], cycle, take(3), collect); // => ["odd", "even", "odd"]
 * pipe([0, 1, 2], cycle, nth(1e15)); // => 1
 * @category Sharing
 * @function
 */
export const cycle: <T>(source: Iterable<T>) => Iterable<T> = /* @__PURE__ */ stage({
  name: "cycle",
  isBare: true,
  make: (source, open) => new Cycle(open(source), source),
});

class Cycle<T> extends StageCursor<T, T> {
  private started = false;
  /** Whether the present lap has had no item yet. After the end it stays so. */
  private fresh = true;
  /** Whether every lap is known to have an item. */
  private endless = false;

  /**
   * @param source The present lap.
   * @param laps What the later laps read.
   */
  constructor(
    protected source: Cursor<T>,
    private laps: Iterable<T>,
  ) {
    super();
  }

  pull(): T | End {
    if (!this.started) this.start();
    let item = this.source.pull();
    if (isEnd(item) && !this.fresh) item = (this.source = open(this.laps)).pull();
    this.fresh = isEnd(item);
    if (this.fresh) this.endless = false;
    return item;
  }

  override advance(n: number): number {
    if (!this.started) this.start();
    let left = n;
    let quiet = false;
    for (let lap = 1; ; lap++) {
      const passed = this.source.advance(left);
      left -= passed;
      this.fresh &&= passed === 0;
      if (this.fresh) {
        this.endless = false;
        return n - left;
      }
      if (quiet) left %= passed;
      if (left === 0) return n;
      // Only a long advance gets to a third lap. If nobody notices that one, nobody will miss those after it.
      quiet = lap === 2;
      this.source = quiet ? openNoticing(this.laps, () => (quiet = false)) : open(this.laps);
      this.fresh = true;
    }
  }

  override bound(side: Side): number {
    if (this.endless || (!this.started && this.source.bound(LOWER) > 0)) return Infinity;
    if (side !== UPPER) return this.source.bound(LOWER);
    return this.fresh && this.source.bound(UPPER) === 0 ? 0 : Infinity;
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  /** A callback can close the pass in the middle of a step, which must then open no further lap. */
  override close(): void {
    this.laps = [];
    super.close();
  }

  private start(): void {
    const size = this.source.bound(LOWER);
    this.started = true;
    this.endless = size > 0;
    // An endless source has no second lap to keep its items for.
    if (size === Infinity || !isOneShot(this.laps)) return;
    const kept: T[] = (this.laps = []);
    this.source = mapping(this.source, (item) => {
      this.endless = true;
      kept.push(item);
      return item;
    });
  }
}
