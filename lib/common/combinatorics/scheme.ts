import { MAX_COUNT } from "../../core/checks.js";
import type { Side } from "../../core/bounds.js";
import { saturate } from "../arithmetic/sizes.js";

/** A count may stop growing here. No run of advances gets this far, and 100,000! would take seconds to work out. */
export const UNREACHABLE = 1e77;

/** One kind of arrangement of the items of one or more pools, in a fixed order. */
export interface Scheme {
  /**
   * How many there are for pools of these sizes: exactly, or any number from `UNREACHABLE` up. Larger pools never
   * give fewer.
   */
  count(sizes: readonly number[]): bigint;
  walk<T>(pools: readonly (readonly T[])[]): Walk<T>;
}

/** Stands on one arrangement, from the first `seek` on. It is never sent past the last. */
export interface Walk<T> {
  /** Goes to the arrangement that has `rank` others before it. */
  seek(rank: bigint): void;
  /** Goes to the next one. */
  step(): void;
  /** Makes a fresh array of the one that it stands on. */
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
