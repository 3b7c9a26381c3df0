import { checkFunction } from "../../core/checks.js";
import type { Accepted, PutBack } from "../../common/markers/putBack.js";
import type { AnyValue } from "../../common/types.js";
import { runMapped } from "./leadingRun.js";

/**
 * Yields `f(item)` for the leading items that `f` accepts. `f` accepts an item by returning a value, and rejects it by
 * returning `null` or `undefined`. It can also return `putBack(other)`, which rejects the item and leaves `other` in
 * its place.
 *
 * If the source is a `peekable` handle, it keeps the rejected item and stays open. If `f` throws, the item that it was
 * called with is lost. Any other source is closed.
 *
 * Cost: one call of `f` for each item, and one for the rejected item.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * const chars = peekable("125 GOTO 10");
 * const digitValue = (char: string) => (/\d/.test(char) ? Number(char) : undefined);
 * pipe(chars, nextIfMap(digitValue), fold(0, (number, digit) => number * 10 + digit)); // => 125
 * collect(chars).join(""); // => " GOTO 10"
 * @category Lookahead
 */
export function nextIfMap<T, R extends AnyValue>(
  f: (item: T) => R | PutBack<NoInfer<T>>,
): (source: Iterable<T>) => Iterable<Accepted<R>> {
  checkFunction("nextIfMap", "f", f);
  return runMapped("nextIfMap", f) as (source: Iterable<T>) => Iterable<Accepted<R>>;
}
