import { repeatN } from "./repeatN.js";

/**
 * Yields `item`, once.
 *
 * Cost: O(1).
 *
 * @example
 * pipe(once("header"), chain(["a", "b"]), collect); // => ["header", "a", "b"]
 * @category Sources
 */
export function once<T>(item: T): Iterable<T> {
  return repeatN(item, 1);
}
