import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe(rangeFrom(1), any(async (x) => x > 3)); // => true
 */
export function any<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<boolean> {
  checkFunction("any", "predicate", predicate);
  return consumer({ name: "any" }, async (cursor) => !!(await seek(cursor, predicate)));
}
