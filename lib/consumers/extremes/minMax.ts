import { refuseCallback } from "../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";
import { beatsMax, beatsMin } from "../../common/ordering/extremes.js";
import type { Ordered } from "../../common/ordering/order.js";

/**
 * Returns what `min` and `max` would, in one pass, or `undefined` if there is no item.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe([2, NaN, 3, 1], minMax); // => [1, 3]
 * pipe([7], minMax); // => [7, 7]
 * @category Searching
 */
export function minMax<T extends Ordered>(source: Iterable<T>): [min: T, max: T] | undefined {
  refuseCallback("minMax", source, "minMaxBy or minMaxWith");
  // Not `extremesOf`, whose keys and indirect calls make this loop slower.
  return bareConsumer("minMax", source, (cursor, name): [T, T] | undefined => {
    checkFinite(name, cursor);
    const first = cursor.pull();
    if (isEnd(first)) return undefined;
    let least = first;
    let greatest = first;
    for (let item; !isEnd((item = cursor.pull()));) {
      if (beatsMin(item, least, name)) least = item;
      if (beatsMax(item, greatest, name)) greatest = item;
    }
    return [least, greatest];
  });
}
