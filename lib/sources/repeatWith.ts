import type { AnyValue } from "../common/types.js";
import { checkFunction } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { map } from "../stages/mapping/map.js";
import { repeat } from "./repeat.js";

/**
 * Calls `f` endlessly and yields each result, even `null` or `undefined`. `f` is also called for skipped items.
 *
 * Cost: one call of `f` for each item, even a skipped one.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * let id = 0;
 * pipe(repeatWith(() => ++id), stepBy(2), take(3), collect); // => [1, 3, 5]
 * @category Sources
 */
export function repeatWith<T extends AnyValue>(f: () => T): Iterable<T> {
  checkFunction("repeatWith", "f", f, NOT_A_STEP);
  return map(() => f())(repeat(0));
}
