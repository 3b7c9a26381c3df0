import { checkFinite } from "../../../core/exhaust.js";
import { beatsMax, beatsMin } from "../../../common/ordering/extremes.js";
import type { Ordered } from "../../../common/ordering/order.js";
import { bareConsumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * Returns the least and the greatest item, or `undefined` if there is none.
 *
 * Cost: one pass, O(1) memory.
 *
 * @example
 * await pipe([2, 3, 1], minMax); // => [1, 3]
 * @category Searching
 */
export function minMax<T extends Ordered>(source: Source<T>): Promise<[min: T, max: T] | undefined> {
  return bareConsumer("minMax", source, async (cursor, name) => {
    checkFinite(name, cursor);
    let extremes: [T, T] | undefined;
    await each(cursor, (item) => {
      extremes ??= [item, item];
      if (beatsMin(item, extremes[0])) extremes[0] = item;
      if (beatsMax(item, extremes[1])) extremes[1] = item;
    });
    return extremes;
  });
}
