import { sameValueZero } from "../../../common/equality.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * Tells whether an item equals `value`.
 *
 * Cost: it reads up to that item.
 *
 * @example
 * await pipe([1, NaN], includes(NaN)); // => true
 * @category Searching
 */
export function includes<T>(value: NoInfer<T>): (source: Source<T>) => Promise<boolean> {
  return consumer({ name: "includes" }, async (cursor) => !!(await seek(cursor, (item) => sameValueZero(item, value))));
}
