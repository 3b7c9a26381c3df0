import type { Side } from "../core/bounds.js";
import { saturate } from "../common/arithmetic/sizes.js";
import { SizeSum, type Sized } from "../common/arithmetic/sizeSum.js";
import type { Deque } from "../common/buffers/deque.js";

interface SizedLane {
  readonly source: Sized;
}

/** The bounds on the items left in a merge. It costs nothing until the first size hint. */
export class LaneSizes {
  private sum: SizeSum | undefined = undefined;

  /** Notes that a lane is about to be pulled. */
  touch(lane: SizedLane): void {
    this.sum?.touch(lane.source);
  }

  /** Notes that the lanes have changed in any other way. */
  reset(): void {
    this.sum = undefined;
  }

  /** @param heads The heap, in which all but the top hold an item. */
  bound(heads: readonly SizedLane[], waiting: Deque<SizedLane>, side: Side): number {
    const held = Math.max(0, heads.length - 1);
    // The last lane is read directly, without `touch`, so the cached sum would be stale.
    if (held + waiting.size === 0) this.reset();
    this.sum ??= new SizeSum([...heads, ...waiting.slice()].map((lane) => lane.source));
    return saturate(held + this.sum.bound(side), side);
  }
}
