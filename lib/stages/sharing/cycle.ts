import { LOWER, UPPER, type Side } from "../../core/bounds.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { open } from "../../core/pipeline.js";
import { isOneShot } from "../../core/preview.js";
import { stage, StageCursor } from "../../core/stage.js";
import { mapping } from "../mapping/map.js";
import { openNoticing } from "./openNoticing.js";

/**
 * Repeats the source's items endlessly. Each lap opens the source again and reruns its callbacks. An empty lap ends the
 * cycle. An iterator, or a pipeline over one, cannot be opened again, even as a part for `flatten` or `mergeSorted`. It
 * is read once and repeated from a buffer.
 *
 * Cost: O(1) for each item. An advance skips whole laps by arithmetic over an array, a range, the buffer or a
 * {@link REUSABLE} source. That also works through stages that only pass skips on, such as `mapPure` and `stepBy`. If
 * each lap has to run a callback or open another iterable, an advance costs one advance for each lap.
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
  /** Whether the current lap has had no item yet. It stays true once the cycle has ended. */
  private fresh = true;
  /** Whether every lap is known to have an item. */
  private endless = false;

  /**
   * @param source The current lap.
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
      // Watch the third lap of a long advance. If it has no visible effect, assume that later laps have none either,
      // and skip them by arithmetic.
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
    // An endless source never starts a second lap, so its items need no buffer.
    if (size === Infinity || !isOneShot(this.laps)) return;
    const kept: T[] = (this.laps = []);
    this.source = mapping(this.source, (item) => {
      this.endless = true;
      kept.push(item);
      return item;
    });
  }
}
