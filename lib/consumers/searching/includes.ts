import { consumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { sameValueZero } from "../../common/equality.js";
import { seek } from "./seek.js";

/**
 * Tells whether an item equals `value`, and stops at the first that does. NaN equals NaN.
 *
 * Cost: one pull for each item up to the answer.
 *
 * @example
 * pipe([1, NaN], includes(NaN)); // => true
 * @category Searching
 */
export function includes<T>(value: NoInfer<T>): (source: Iterable<T>) => boolean {
  return consumer(
    { name: "includes", init: { value } },
    (cursor) => !isEnd(seek(cursor, (item) => sameValueZero(item, value))),
  );
}
