import type { ItemAt } from "../../../ordering/sortByKeys.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { AsyncComparator, KeepingStage, Source } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";
import { Sorting } from "./sorting.js";

/**
 * Cost: {@inheritDoc} Each call of `compare` is awaited before the next.
 * @example
 * await pipe([1, 3, 2], sortedWith(async (a, b) => b - a), collect); // => [3, 2, 1]
 */
export function sortedWith<T>(compare: AsyncComparator<T>): KeepingStage<T>;
export function sortedWith<T>(
  compare: AsyncComparator<T>,
  ...more: unknown[]
): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("sortedWith", "compare", compare);
  refuseExtra("sortedWith", more);
  return stage(
    { name: "sortedWith", reading: "holds" },
    (source, open) => new Sorting("sortedWith", open(source), (items) => mergeSort(items, compare)),
  );
}

/** `Array.prototype.sort` cannot await a comparator. */
function* mergeSort<T>(items: T[], compare: AsyncComparator<T>): Task<ItemAt<T>> {
  const { length } = items;
  let [from, to] = [items, items.slice()];
  for (let width = 1; width < length; width *= 2, [from, to] = [to, from]) {
    for (let index = 0; index < length;) {
      const middle = Math.min(index + width, length);
      const end = Math.min(middle + width, length);
      for (let left = index, right = middle; index < end; index++) {
        let order = left === middle ? 1 : right === end ? 0 : compare(from[left] as T, from[right] as T);
        if (isThenable(order)) order = yield* awaited(order);
        to[index] = from[order > 0 ? right++ : left++] as T;
      }
    }
  }
  return (index) => from[index] as T;
}
