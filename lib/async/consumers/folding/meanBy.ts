import { RESULTS } from "../../../common/checks/numeric.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { itself, Mapped } from "../../core/cursors/sift.js";
import type { Awaitable, Source } from "../../core/types.js";
import { meanOf } from "./meanOf.js";

/**
 * Returns the mean of the numbers that `f` gives for the items, or `undefined` if there are none. Any other result
 * rejects with a TypeError.
 *
 * Cost: one call of `f` for each item, O(1) memory.
 *
 * @throws TypeError if `f` is no function, or a second function follows it.
 * @example
 * await pipe(["a", "bc"], meanBy(async (word) => word.length)); // => 1.5
 * @category Folding
 */
export function meanBy<T>(f: (item: T) => Awaitable<number>): (source: Source<T>) => Promise<number | undefined>;
export function meanBy<T>(
  f: (item: T) => Awaitable<number>,
  ...more: unknown[]
): (source: Source<T>) => Promise<number | undefined> {
  checkFunction("meanBy", "f", f);
  refuseExtra("meanBy", more);
  return consumer({ name: "meanBy" }, (cursor, name) => meanOf(new Mapped(cursor, f, itself), name, RESULTS));
}
