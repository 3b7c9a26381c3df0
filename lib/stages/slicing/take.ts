import type { Side } from "../../core/bounds.js";
import { truncateLimit } from "../../core/checks.js";
import { chunkOf } from "../../core/chunking.js";
import type { Cursor, End } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { countableSize } from "../../core/exhaust.js";
import { UNCOUNTED } from "../../core/flags.js";
import type { StagePlan } from "../../core/pipeline.js";
import { reliedSize } from "../../core/reliance.js";
import { stage, StageCursor } from "../../core/stage.js";
import { isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields the first `n` items. The pull after the last item closes the source. A fractional `n` is truncated.
 *
 * Cost: one pull for each item. An advance is one advance of the source. Before it is read, the source gets `n` as a
 * {@link LIMIT_HINT}.
 *
 * @throws RangeError if `n` is negative, NaN, or finite and over 2^53 − 1.
 * @example
 * pipe(rangeFrom(1), take(3), collect); // => [1, 2, 3]
 * @category Slicing
 */
export function take(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  return stage(TAKE, truncateLimit("take", n));
}

const TAKE: StagePlan<number> = { name: "take", passesSkips: true, make: (source, open, n) => taking(open(source), n) };

/** The first `n` items of a cursor. */
export function taking<T>(source: Cursor<T>, n: number, hinted?: boolean): Cursor<T> {
  if (!(source instanceof ArrayCursor)) return new Take(source, n, hinted);
  source.limit = Math.min(source.limit ?? Infinity, source.front + n * source.stride);
  return source;
}

/** Pass this as `hinted` if the source may already have been read, when it is too late for a limit hint. */
export const NO_HINT = true;

class Take<T> extends StageCursor<T, T> {
  private trimmed = false;

  /** @param hinted Whether the limit hint has been sent or must not be. Otherwise it is sent before the first step. */
  constructor(
    protected source: Cursor<T>,
    private limit: number,
    private hinted?: boolean,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    return this.claim(1, back) ? this.source.pull(back) : this.finish();
  }

  override advance(n: number, back?: boolean): number {
    const count = this.claim(n, back);
    const passed = count && this.source.advance(count, back);
    if (passed < n) this.finish();
    return passed;
  }

  override chunk(n: number, expected: number, back?: boolean): T[] {
    const count = this.claim(n, back);
    const items = count ? chunkOf(this.source, count, expected, back) : [];
    if (items.length < n) this.finish();
    return items;
  }

  override bound(side: Side): number {
    return Math.min(this.limit, this.source.bound(side));
  }

  override hintLimit(n: number): void {
    this.hinted = true;
    if (this.limit > 0) this.source.hintLimit(Math.min(n, this.limit));
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) ? this.source.has(SIZED_BACK_END) : super.has(trait);
  }

  /** Reserves up to `n` items and returns how many. The first step from the back skips the items past the limit. */
  private claim(n: number, back?: boolean): number {
    if (back) this.hinted = true;
    else if (!this.hinted) this.hintLimit(Infinity);
    const count = Math.min(n, this.limit);
    if (back && count && !this.trimmed) {
      this.trimmed = true;
      if (countableSize("take", this.source) > this.limit)
        this.source.advance(reliedSize(this.source) - this.limit, back, UNCOUNTED);
    }
    this.limit -= count;
    return count;
  }
}
