import { truncateLimit } from "../../core/checks.js";
import { BACK, LOWER, SIZED, type Cursor, type End } from "../../core/cursor.js";
import { planned } from "../../core/plan.js";
import { Stage, stage } from "../../core/stage.js";

/**
 * Yields the first `n` items, and closes the source at the pull after the last of them. A fraction is truncated.
 *
 * Cost: one pull for each item. An advance is one advance of the source.
 *
 * @throws RangeError if `n` is negative, NaN, or finite and over 2^53 − 1.
 * @example
 * pipe(rangeFrom(1), take(3), collect); // => [1, 2, 3]
 * @category Slicing
 */
export function take(n: number): <T>(source: Iterable<T>) => Iterable<T> {
  const limit = truncateLimit("take", n);
  return planned(
    stage("take", (source, open) => new Take(open(source), limit)),
    ["take", limit],
  );
}

export class Take<T> extends Stage<T, T> {
  private trimmed = false;

  constructor(
    protected source: Cursor<T>,
    private left: number,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    if (this.left === 0) return this.finish();
    if (back) this.trim();
    this.left--;
    return this.source.pull(back);
  }

  override advance(n: number, back?: boolean): number {
    const wanted = Math.min(n, this.left);
    if (back && wanted) this.trim();
    const passed = wanted && this.source.advance(wanted, back);
    this.left -= passed;
    if (passed < n) this.finish();
    return passed;
  }

  override bound(upper: boolean): number {
    return Math.min(this.left, this.source.bound(upper));
  }

  override hasBack(): boolean {
    return this.source.hasBack(SIZED);
  }

  /** Makes the source end where this stage does. */
  private trim(): void {
    const surplus = this.trimmed ? 0 : this.source.bound(LOWER) - this.left;
    this.trimmed = true;
    if (surplus > 0) this.source.advance(surplus, BACK);
  }
}
