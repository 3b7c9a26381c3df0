import { UPPER, type Side } from "../../core/bounds.js";
import { saturate } from "./sizes.js";

/** An item's position in its sequence. */
export type Position = "first" | "middle" | "last" | "only";

export function positionOf(isFirst: boolean, isLast: boolean): Position {
  return isFirst ? (isLast ? "only" : "first") : isLast ? "last" : "middle";
}

/** How many chunks of `length` the first `size` items make, where a chunk needs `shortest` items to count. */
export function chunksIn(size: number, length: number, shortest: number): number {
  return shortest < length ? Math.ceil(size / length) : Math.floor(size / length);
}

/** How many items and separators `size` items make. Once `started`, the first of them has a separator too. */
export function sizeWithSeparators(size: number, started: boolean): number {
  return size && 2 * size - (started ? 0 : 1);
}

/** The inverse: how many items lie among the next `count` items and separators. */
export function itemsAmongSeparators(count: number, started: boolean): number {
  return started ? Math.floor(count / 2) : Math.ceil(count / 2);
}

/**
 * A bound on the runs in `size` items, plus one item if `held`. Each item may be its own run, or all may be one run.
 */
export function runsIn(size: number, held: boolean, side: Side): number {
  return side === UPPER ? saturate(size + Number(held), side) : Number(held || size > 0);
}

/** How many items each of `sources` sources can skip without skipping more than `count` in all. At least one. */
export function roundsIn(count: number, sources: number): number {
  return Math.floor(count / sources) || 1;
}
