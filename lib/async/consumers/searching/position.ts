import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * Returns the index of the first item that `predicate` accepts, or `undefined`.
 *
 * Cost: one call of `predicate` for each item up to that one.
 *
 * @throws TypeError if `predicate` is no function.
 * @example
 * await pipe("abc", position(async (letter) => letter === "c")); // => 2
 * @category Searching
 */
export function position<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<number | undefined> {
  checkFunction("position", "predicate", predicate);
  return consumer({ name: "position" }, async (cursor) => {
    let index = -1;
    return (await seek(cursor, predicate, (accepted) => (index++, accepted))) && index;
  });
}
