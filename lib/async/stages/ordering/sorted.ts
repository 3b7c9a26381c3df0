import type { Ordered } from "../../../ordering/order.js";
import { sortByKeys } from "../../../ordering/sortByKeys.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareStage } from "../../core/stage.js";
import { awaited } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { Sorting } from "./sorting.js";

/**
 * @example
 * await pipe([10, 9, 1], sorted, collect); // => [1, 9, 10]
 */
export function sorted<T extends Ordered>(source: Source<T>): AsyncIterable<T>;
export function sorted<T extends Ordered>(source: Source<T>, ...more: unknown[]): AsyncIterable<T> {
  refuseCallback("sorted", source, "sortedBy or sortedWith", more);
  return bareStage(
    { name: "sorted", reading: "holds" },
    source,
    (source, open) =>
      new Sorting("sorted", open(source), (items, limit) => awaited(sortByKeys("sorted", items, items, limit))),
  );
}
