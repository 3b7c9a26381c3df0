import { UPPER, type Side } from "../../core/bounds.js";
import { checkCount, fail, MAX_COUNT } from "../../core/checks.js";
import { isEnd, type End } from "../../core/cursor.js";
import type { Bounded } from "../../core/exhaust.js";
import { NOT_A_STEP } from "../../core/flags.js";

/** Checks the indices of `pickAt`, and turns them into distances. */
export class RisingIndices {
  private previous = -1;

  /** How many items lie between the one at the previous index and the one at this. */
  gapTo(index: number): number {
    const { previous } = this;
    checkCount("pickAt", "an index", index, NOT_A_STEP);
    // The gap to the index, plus its item, must fit in one advance.
    if (index === MAX_COUNT) fail(RangeError, "pickAt", "an index", "under 2 ** 53 - 1", index);
    if (index <= previous) {
      const advice = "; to put them in order, write pickAt(pipe(indices, sorted, dedup))";
      fail(RangeError, "pickAt", "an index", `greater than the one before it (${previous})`, index, advice);
    }
    this.previous = index;
    return index - previous - 1;
  }
}

/** The indices that one advance of the source skips. */
export class PickSpan {
  /** How many items that advance has to skip. */
  span = 0;
  /** Whether the indices or the source have ended. */
  isLast = false;
  private count = 0;

  /** @param sure How many items the source is sure to have. */
  constructor(
    private readonly rising: RisingIndices,
    private readonly most: number,
    private readonly sure: number,
  ) {}

  /**
   * Reads another index only if the previous index's item is sure to exist, so it reads no more indices than pulls
   * would.
   */
  wantsMore(): boolean {
    return !this.isLast && this.count < this.most && this.span <= this.sure;
  }

  add(index: number | End): void {
    this.isLast = isEnd(index);
    if (isEnd(index)) return;
    this.span += this.rising.gapTo(index) + 1;
    this.count++;
  }

  /** How many of the indices had an item, given that the source skipped `moved` items. Only the last was in doubt. */
  picksIn(moved: number): number {
    if (moved === this.span) return this.count;
    this.isLast = true;
    return this.count - 1;
  }
}

/** A bound on the items that are left to pick. Only in an endless source is every index sure to be found. */
export function picksLeft(source: Bounded, indices: Bounded, side: Side): number {
  const size = source.bound(side);
  return side === UPPER || size === Infinity ? Math.min(size, indices.bound(side)) : 0;
}
