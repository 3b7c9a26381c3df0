import { checkFunction } from "../../core/checks.js";
import type { Accepted, PutBack } from "../../common/markers/putBack.js";
import type { AnyValue } from "../../common/types.js";
import { runMapped } from "./leadingRun.js";

/**
 * Yields `f(item)` for the leading items that `f` accepts. `f` returns a value to accept, `null` or `undefined` to
 * reject, or `putBack(other)` to reject and leave `other` in the item's place. A `peekable` handle keeps the rejected
 * item and stays open; if `f` throws, that item is gone. Any other source is closed.
 *
 * Cost: one call of `f` for each item, and one for the rejected item.
 *
 * @throws TypeError if `f` is no function.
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
