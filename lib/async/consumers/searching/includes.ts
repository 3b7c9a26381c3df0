import { sameValueZero } from "../../../common/equality.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe([1, NaN], includes(NaN)); // => true
 */
export function includes<T>(value: NoInfer<T>): (source: Source<T>) => Promise<boolean> {
  return consumer({ name: "includes" }, async (cursor) => !!(await seek(cursor, (item) => sameValueZero(item, value))));
}
