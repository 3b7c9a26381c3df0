import { sizeWithout } from "../../common/arithmetic/sizes.js";
import type { Side } from "../../core/bounds.js";
import { MAX_COUNT, truncateLimit } from "../../core/checks.js";
import { tailOf, type Cursor, type End, type Tail } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { checkFinite, exactSize } from "../../core/exhaust.js";
import { UNCOUNTED } from "../../core/flags.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage, StageCursor } from "../../core/stage.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY, isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Skips the first `n` items without producing them, and yields the rest. A fractional `n` is truncated.
 *
 * Cost: one advance of the source, at the first pull.
 *
 * @throws RangeError if `n` is negative, NaN, or finite and over 2^53 − 1.
 * @example
 * pipe(range(1e15), skip(1e15 - 2), collect); // => [999999999999998, 999999999999999]
 * @category Slicing
 */
export function skip(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  return stage(SKIP, truncateLimit("skip", n));
}

const SKIP: StagePlan<number> = {
  name: "skip",
  passesSkips: true,
  make: (source, open, n) => skipping(open(source), n),
};

/** All but the first `n` items of a cursor. */
export function skipping<T>(source: Cursor<T>, n: number): Cursor<T> {
  if (!(source instanceof ArrayCursor) || n === Infinity) return new Skip(source, n);
  source.front += n * source.stride;
  return source;
}

class Skip<T> extends StageCursor<T, T> {
  /** How many items the back end may take before it reaches the skipped items. Set at the first step from the back. */
  private room: number | undefined = undefined;

  constructor(
    protected source: Cursor<T>,
    private pending: number,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    return this.pending === 0 || this.allow(1, back) ? this.source.pull(back) : this.finish();
  }

  override advance(n: number, back?: boolean): number {
    const allowed = this.pending === 0 ? n : this.allow(n, back);
    const passed = allowed && this.source.advance(allowed, back);
    if (passed < n) this.finish();
    return passed;
  }

  override bound(side: Side): number {
    return sizeWithout(this.source.bound(side), this.pending);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n + this.pending);
  }

  override has(trait: Trait): boolean {
    const { source } = this;
    if (trait === FRONT_PRIORITY) return source.has(trait) || !source.has(SIZED_BACK_END);
    if (!isBackEnd(trait)) return super.has(trait);
    // Without a size, a step from the back must do the skip first. Only a callback could observe that.
    return source.has(SIZED_BACK_END) || (trait === BACK_END && source.has(trait) && !source.has(EFFECTS));
  }

  override tail(wanted: Tail): Cursor<T> {
    if (this.pending < Infinity) checkFinite(wanted.name, this);
    if (this.allow(1)) this.source = tailOf(this.source, wanted);
    else this.finish();
    return this;
  }

  /** Prepares to take up to `n` items from one end while the skip is pending. Returns how many may be taken. */
  private allow(n: number, back?: boolean): number {
    if (back && (this.room !== undefined || this.source.has(SIZED_BACK_END))) {
      this.room ??= sizeWithout(exactSize("skip", this.source), this.pending);
      const allowed = Math.min(n, this.room);
      this.room -= allowed;
      return allowed;
    }
    while (this.pending > 0) {
      if (this.pending === Infinity) checkFinite("skip", this.source);
      const piece = Math.min(this.pending, MAX_COUNT);
      if (this.source.advance(piece, false, UNCOUNTED) < piece) return 0;
      this.pending -= piece;
    }
    return n;
  }
}
