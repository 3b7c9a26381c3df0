import { LOWER, UPPER, type Side } from "../../core/bounds.js";
import type { SizeHint } from "../../protocol.js";
import { SizeTally } from "./sizeTally.js";

/** Flattens nested chains, so that the stack does not grow with their depth. It empties `pending`. */
export function layFlat<S>(pending: S[], partsOf: (part: S) => readonly S[] | undefined): S[] {
  const parts: S[] = [];
  for (let part; (part = pending.pop()) !== undefined;) {
    const inner = partsOf(part);
    if (inner) for (const each of inner) pending.push(each);
    else parts.push(part);
  }
  return parts.reverse();
}

/** The sizes of a chain's parts that are not yet open, kept as sums so that a hint costs O(1). */
export class WaitingSizes {
  private readonly hints: SizeHint[] = [];
  private readonly lower = new SizeTally();
  private readonly upper = new SizeTally();

  constructor(front: number, limit: number, preview: (index: number) => { bound(side: Side): number }) {
    for (let index = front; index < limit; index++) {
      const part = preview(index);
      this.hints[index] = [part.bound(LOWER), part.bound(UPPER)];
      this.tally(index, 1);
    }
  }

  /** Adds a part's bounds to the sums, or subtracts them once the part is opened. */
  tally(index: number, sign: 1 | -1): void {
    const [lower, upper] = this.hints[index] as SizeHint;
    this.lower.add(lower, sign);
    this.upper.add(upper, sign);
  }

  bound(side: Side): number {
    return (side === UPPER ? this.upper : this.lower).total(side);
  }
}
