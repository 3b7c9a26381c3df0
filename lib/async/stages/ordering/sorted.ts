import { passOrder, type Ordered } from "../../../common/ordering/order.js";
import { sortWith } from "../../../common/ordering/sort.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareStage } from "../../core/stage.js";
import { awaited } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { sorting } from "./sorting.js";

/**
 * Yields the items in natural order, stably.
 *
 * Cost: O(n log n). It buffers the source at the first pull.
 *
 * @example
 * await pipe([10, 9, 1], sorted, collect); // => [1, 9, 10]
 * @category Ordering
 */
export function sorted<T extends Ordered>(source: Source<T>): AsyncIterable<T> {
  refuseCallback("sorted", source, "sortedBy or sortedWith");
  return bareStage({ name: "sorted" }, source, (source, open) =>
    sorting("sorted", open(source), (items) => awaited(sortWith(items, passOrder("sorted")))),
  );
}
