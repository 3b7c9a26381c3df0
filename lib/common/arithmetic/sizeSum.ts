import type { Side } from "../../core/bounds.js";
import { saturate } from "./sizes.js";
import { SizeTally } from "./sizeTally.js";

export interface Sized {
  bound(side: Side): number;
}

/** Up to this many sources, reading every bound is cheaper than caching them. */
const FEW = 16;

/** The sum of many sources' bounds. A size hint after each item costs O(1): only sources that moved are read again. */
export class SizeSum {
  private readonly sums = new Map<Side, KeptSum>();

  constructor(private readonly sources: readonly Sized[]) {}

  /** Notes that a source is about to be read. */
  touch(source: Sized): void {
    for (const sum of this.sums.values()) sum.stale.add(source);
  }

  bound(side: Side): number {
    const { sources, sums } = this;
    if (sources.length <= FEW) return sources.reduce((size, source) => saturate(size + source.bound(side), side), 0);
    if (!sums.has(side)) sums.set(side, { tally: new SizeTally(), sizes: new Map(), stale: new Set(sources) });
    const { tally, sizes, stale } = sums.get(side) as KeptSum;
    for (const source of stale) {
      const size = source.bound(side);
      tally.add(sizes.get(source) ?? 0, -1);
      tally.add(size, 1);
      sizes.set(source, size);
    }
    stale.clear();
    return tally.total(side);
  }
}

interface KeptSum {
  readonly tally: SizeTally;
  readonly sizes: Map<Sized, number>;
  readonly stale: Set<Sized>;
}
