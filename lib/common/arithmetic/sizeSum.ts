import type { Side } from "../../core/cursor.js";
import { saturate } from "./sizes.js";
import { SizeTally } from "./sizeTally.js";

export interface Sized {
  bound(side: Side): number;
}

/** Up to this many sources, asking them all is cheaper than keeping their answers. */
const FEW = 16;

/** The bounds of many sources together. A hint for each item costs O(1), since only those that moved are asked again. */
export class SizeSum {
  private readonly ledgers = new Map<Side, Ledger>();

  constructor(private readonly sources: readonly Sized[]) {}

  /** Notes that a source is about to be read. */
  touch(source: Sized): void {
    for (const ledger of this.ledgers.values()) ledger.stale.add(source);
  }

  bound(side: Side): number {
    const { sources, ledgers } = this;
    if (sources.length <= FEW) return sources.reduce((size, source) => saturate(size + source.bound(side), side), 0);
    if (!ledgers.has(side)) ledgers.set(side, { tally: new SizeTally(), sizes: new Map(), stale: new Set(sources) });
    const { tally, sizes, stale } = ledgers.get(side) as Ledger;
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

interface Ledger {
  readonly tally: SizeTally;
  readonly sizes: Map<Sized, number>;
  readonly stale: Set<Sized>;
}
