import { truncateLimit } from "../../core/checks.js";
import type { Side } from "../../core/bounds.js";
import { UNCOUNTED, type Cursor, type End } from "../../core/cursor.js";
import { countableSize } from "../../core/exhaust.js";
import { reliedSize } from "../../core/reliance.js";
import { StageCursor, stage } from "../../core/stage.js";
import { isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields the first `n` items, and closes the source at the pull after the last of them. A fraction is truncated.
 *
 * Cost: one pull for each item. An advance is one advance of the source, which first gets `n` as a {@link LIMIT_HINT}.
 *
 * @throws RangeError if `n` is negative, NaN, or finite and over 2^53 − 1.
 * @example
 * pipe(rangeFrom(1), take(3), collect); // => [1, 2, 3]
 * @category Slicing
 */
export function take(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  const limit = truncateLimit("take", n);
  return stage({ name: "take", count: limit, passesSkips: true }, (source, open) => new Take(open(source), limit));
}

/** For a `Take` whose source may have been read from, so that it is too late for a hint. */
export const NO_HINT = false;

export class Take<T> extends StageCursor<T, T> {
  private trimmed = false;

  /** @param owesHint Whether it is to tell its source the limit, before its first step. */
  constructor(
    protected source: Cursor<T>,
    private limit: number,
    private owesHint = true,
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

  override bound(side: Side): number {
    return Math.min(this.limit, this.source.bound(side));
  }

  override hintLimit(n: number): void {
    this.owesHint = false;
    if (this.limit > 0) this.source.hintLimit(Math.min(n, this.limit));
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) ? this.source.has(SIZED_BACK_END) : super.has(trait);
  }

  /** Counts off up to `n` items and returns how many. The first step from the back passes the source's surplus. */
  private claim(n: number, back?: boolean): number {
    if (back) this.owesHint = false;
    else if (this.owesHint) this.hintLimit(Infinity);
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
