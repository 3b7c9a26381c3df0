import type { AnyValue } from "../common/types.js";
import { checkFunction } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { map } from "../stages/mapping/map.js";
import { repeat } from "./repeat.js";

/**
 * Yields `f()` without end, whatever it returns. `f` also runs for the items that are passed over.
 *
 * Cost: one call of `f` for each item, delivered or not.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * let id = 0;
 * pipe(repeatWith(() => ++id), stepBy(2), take(3), collect); // => [1, 3, 5]
 * @category Sources
 */
export function repeatWith<T extends AnyValue>(f: () => T): Iterable<T> {
  checkFunction("repeatWith", "f", f, NOT_A_STEP);
  return map(() => f())(repeat(0));
}
