import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe("abc", position(async (letter) => letter === "c")); // => 2
 */
export function position<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<number | undefined> {
  checkFunction("position", "predicate", predicate);
  return consumer({ name: "position" }, async (cursor) => {
    let index = -1;
    return (await seek(cursor, predicate, (accepted) => (index++, accepted))) && index;
  });
}
