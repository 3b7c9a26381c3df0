import { checkFunction } from "../../core/checks.js";
import { consumerOf } from "../../core/consumer.js";
import { foldOnce } from "./foldOnce.js";

/**
 * Calls `f` with each item.
 *
 * Cost: one call of `f` for each item.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * const seen: string[] = [];
 * pipe("ab", forEach((letter) => seen.push(letter)));
 * seen; // => ["a", "b"]
 * @category Folding
 */
export function forEach<T>(f: (item: T) => unknown): (source: Iterable<T>) => void {
  checkFunction("forEach", "f", f);
  const visit = (_: undefined, item: T): undefined => void f(item);
  return consumerOf({ name: "forEach", callback: f }, (source) => foldOnce("forEach", source, undefined, visit));
}
