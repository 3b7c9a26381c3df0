import { MAX_COUNT } from "../../core/checks.js";
import type { Side } from "../../core/bounds.js";
import { saturate } from "./sizes.js";

/** A sum of bounds from which any bound can be subtracted exactly, even if others are huge or infinite. */
export class SizeTally {
  private finite = 0n;
  private infinite = 0;

  add(size: number, sign: 1 | -1): void {
    if (size === Infinity) this.infinite += sign;
    else this.finite += BigInt(size * sign);
  }

  total(side: Side): number {
    return this.infinite > 0 ? Infinity : saturate(Math.min(Number(this.finite), MAX_COUNT + 1), side);
  }
}
