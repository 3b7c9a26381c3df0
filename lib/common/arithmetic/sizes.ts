import { MAX_COUNT } from "../../core/checks.js";
import { UPPER, type Side } from "../../core/bounds.js";

/** Turns a sum or a product that may exceed the safe integers into a valid bound. */
export function saturate(size: number, side: Side): number {
  return size <= MAX_COUNT || size === Infinity ? size : side === UPPER ? Infinity : MAX_COUNT;
}

/** How many strides lie among the first `size` positions. The strides are `gap`, `gap + step`, `gap + 2 * step` … */
export function stridesIn(size: number, gap: number, step: number): number {
  return size > gap ? Math.ceil((size - gap) / step) : 0;
}

/** How many of the first `size` positions lie after the last stride: the `gap` as seen from the back. */
export function gapFromBack(size: number, gap: number, step: number): number {
  return size > gap ? (size - gap - 1) % step : size;
}

/** How many positions it takes to reach and include `count` strides. */
export function spanOfStrides(count: number, gap: number, step: number): number {
  return gap + 1 + (count - 1) * step;
}

/** The most strides that one advance can cover. A longer skip goes in pieces of this many. */
export function stridesAtOnce(step: number): number {
  return Math.floor(MAX_COUNT / step);
}

/** How many of the first `size` positions are not strides. */
export function sizeBetweenStrides(size: number, gap: number, step: number): number {
  return size === Infinity ? size : size - stridesIn(size, gap, step);
}

/** How many positions it takes to include `count` that are not strides. */
export function spanBetweenStrides(count: number, gap: number, step: number): number {
  return count + stridesIn(count, gap, step - 1);
}

/** The gap to the next stride, after `count` positions that are not strides. */
export function gapAfter(count: number, gap: number, step: number): number {
  const run = step - 1;
  return count <= gap ? gap - count : (run - ((count - gap) % run)) % run;
}

/** What is left of `size` items without `n` of them. Either may be Infinity. */
export function sizeWithout(size: number, n: number): number {
  return size > n ? size - n : 0;
}
