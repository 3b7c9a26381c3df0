import { MAX_COUNT } from "../../core/checks.js";
import type { Side } from "../../core/bounds.js";
import { saturate } from "../arithmetic/sizes.js";

/** Counting may stop at this value. No series of advances gets this far, and 100,000! would take seconds to compute. */
export const UNREACHABLE = 1e77;

/** One kind of arrangement of the items of one or more pools, in a fixed order. */
export interface Scheme {
  /**
   * The number of arrangements for pools of these sizes. It is exact below `UNREACHABLE`. Larger pools never have
   * fewer.
   */
  count(sizes: readonly number[]): bigint;
  walk<T>(pools: readonly (readonly T[])[]): Walk<T>;
}

/** A position among the arrangements, valid after the first `seek`. Callers never move it past the last one. */
export interface Walk<T> {
  /** Goes to the arrangement that has `rank` others before it. */
  seek(rank: bigint): void;
  /** Goes to the next one. */
  step(): void;
  /** Returns the current arrangement as a fresh array. */
  read(): T[];
}

/** The lower or the upper bound on the arrangements, from the same bound on each pool. */
export function boundOf(scheme: Scheme, bounds: readonly number[], side: Side): number {
  const count = Number(scheme.count(bounds.map((bound) => Math.min(bound, MAX_COUNT + 1))));
  return count > MAX_COUNT && bounds.includes(Infinity) ? Infinity : saturate(count, side);
}

/** The items of `pool` at the first `length` of `indexes`. */
export function pick<T>(pool: readonly T[], indexes: ArrayLike<number>, length: number): T[] {
  const items = new Array<T>(length);
  for (let place = 0; place < length; place++) items[place] = pool[indexes[place] as number] as T;
  return items;
}
