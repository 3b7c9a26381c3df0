import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * Calls `f` with each item, and awaits each call before it pulls again.
 *
 * Cost: one call of `f` for each item.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * const seen: string[] = [];
 * await pipe("ab", forEach(async (letter) => seen.push(letter)));
 * seen; // => ["a", "b"]
 * @category Folding
 */
export function forEach<T>(f: (item: T) => unknown): (source: Source<T>) => Promise<void> {
  checkFunction("forEach", "f", f);
  return consumer({ name: "forEach" }, (cursor) => each(cursor, f));
}
