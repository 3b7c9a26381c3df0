import type { AnyValue } from "../common/types.js";
import { checkFunction } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { map } from "../stages/mapping/map.js";
import { once } from "./once.js";

/**
 * Yields `f()`, once. `f` is called when the item is reached, even if the item is skipped.
 *
 * Cost: one call of `f` for each pass.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * const seen: number[] = [];
 * pipe([4, 5], map((x) => seen.push(x) * 10), chain(onceWith(() => seen.length)), collect); // => [10, 20, 2]
 * @category Sources
 */
export function onceWith<T extends AnyValue>(f: () => T): Iterable<T> {
  checkFunction("onceWith", "f", f, NOT_A_STEP);
  return map(() => f())(once(0));
}
