import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe([2, 4], all(async (x) => x % 2 === 0)); // => true
 */
export function all<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<boolean> {
  checkFunction("all", "predicate", predicate);
  return consumer({ name: "all" }, async (cursor) => !(await seek(cursor, predicate, (accepted) => !accepted)));
}
