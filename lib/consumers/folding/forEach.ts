import { checkFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { planned } from "../../core/plan.js";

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
  return planned(
    consumer("forEach", (cursor) => {
      for (let item; !isEnd((item = cursor.pull()));) f(item);
    }),
    ["forEach", f],
  );
}
