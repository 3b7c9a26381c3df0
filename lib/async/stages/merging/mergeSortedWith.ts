import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { AsyncComparator, ItemOf, Source } from "../../core/types.js";
import { mergeParts } from "./mergeParts.js";

/**
 * @example
 * await pipe([[4, 1], [3, 2]], mergeSortedWith(async (a, b) => b - a), collect); // => [4, 3, 2, 1]
 */
export function mergeSortedWith<P extends Source<unknown>>(
  compare: AsyncComparator<ItemOf<P>>,
): (sources: Source<P>) => AsyncIterable<ItemOf<P>>;
export function mergeSortedWith<T>(
  compare: AsyncComparator<T>,
): <P extends Source<T>>(sources: Source<P>) => AsyncIterable<ItemOf<P>>;
export function mergeSortedWith<T>(
  compare: AsyncComparator<T>,
  ...more: unknown[]
): (sources: Source<Source<T>>) => AsyncIterable<unknown> {
  checkFunction("mergeSortedWith", "compare", compare);
  refuseExtra("mergeSortedWith", more);
  return stage({ name: "mergeSortedWith", readsParts: true }, mergeParts<T, T>("mergeSortedWith", compare));
}
