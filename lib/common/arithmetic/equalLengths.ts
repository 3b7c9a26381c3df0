import { LOWER, UPPER, type Side } from "../../core/bounds.js";
import type { Bounded } from "../../core/exhaust.js";

/** Throws if the size hints of `zipExact`'s sources already show that one is longer than another. */
export function checkEqualLengths(sources: readonly Bounded[]): void {
  const lowers = sources.map((source) => source.bound(LOWER));
  const uppers = sources.map((source) => source.bound(UPPER));
  const [most, fewest] = [Math.max(...lowers), Math.min(...uppers)];
  if (most <= fewest) return;
  const [longer, shorter] = [lowers.indexOf(most), uppers.indexOf(fewest)];
  const isExact = uppers[longer] === most && lowers[shorter] === fewest;
  failUnequal(longer, shorter, isExact ? ` (${most} and ${fewest})` : "");
}

/** Throws for two unequal sources of `zipExact`. `longer` and `shorter` are their indices in the tuple. */
export function failUnequal(longer: number, shorter: number, sizes = ""): never {
  const nameOf = (place: number): string => (place === 0 ? "source" : `others[${place - 1}]`);
  throw new RangeError(
    `zipExact: ${nameOf(longer)} has more items than ${nameOf(shorter)}${sizes}; to allow that, use zip or zipLongest`,
  );
}

/**
 * A bound on the tuples left. It is exact only if all sources agree, so that no later step stops early and misses the
 * pull that would find them unequal.
 */
export function exactTuplesIn(sources: readonly Bounded[], side: Side): number {
  const bounds = sources.map((source) => source.bound(side));
  return side === UPPER ? Math.max(...bounds) : Math.min(...bounds);
}
