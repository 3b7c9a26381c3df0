import { checkFunction, refuseExtra } from "../../../core/checks.js";
import type { Awaitable, Source } from "../../core/types.js";
import { comparison } from "./comparison.js";

/**
 * Cost: one call of `compare` for each pair, up to the first difference.
 * @example
 * await pipe([1, 2], cmpWith([1, 3], async (a, b) => b - a)); // => 1
 */
export function cmpWith<T, U>(
  other: Source<U>,
  compare: (a: T, b: U) => Awaitable<number>,
): (source: Source<T>) => Promise<-1 | 0 | 1>;
export function cmpWith<T, U>(
  other: Source<U>,
  compare: (a: T, b: U) => Awaitable<number>,
  ...more: unknown[]
): (source: Source<T>) => Promise<-1 | 0 | 1> {
  checkFunction("cmpWith", "compare", compare);
  refuseExtra("cmpWith", more);
  return comparison("cmpWith", other, compare, (order) => order);
}
