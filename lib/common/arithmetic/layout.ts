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

/** A bound on the runs in `size` items and, if `held`, one more: each may be its own run, or all of them one. */
export function runsIn(size: number, held: boolean, side: Side): number {
  return side === UPPER ? saturate(size + Number(held), side) : Number(held || size > 0);
}

/** How far each of `sources` may be advanced, in turn, without passing more than `count` items. At least one. */
export function roundsIn(count: number, sources: number): number {
  return Math.floor(count / sources) || 1;
}
