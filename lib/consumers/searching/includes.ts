import { sameValueZero } from "../../common/equality.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import { seek } from "./seek.js";

/**
 * Returns whether any item equals `value`, and stops at the first match. NaN equals NaN.
 *
 * Cost: one pull for each item, until the result is known.
 *
 * @example
 * pipe([1, NaN], includes(NaN)); // => true
 * @category Searching
 */
export function includes<T>(value: NoInfer<T>): (source: Iterable<T>) => boolean {
  return consumer(INCLUDES, value);
}

const INCLUDES: ConsumerPlan<unknown> = {
  name: "includes",
  read(cursor, _name, value) {
    return (
      Array.prototype.includes.call(takeArray(cursor), value) ||
      !isEnd(seek(cursor, (item) => sameValueZero(item, value)))
    );
  },
};
