import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { checkFinite } from "../../../core/exhaust.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { after } from "../../core/wait.js";

/**
 * Returns the first items that are least and greatest by `compare`, or `undefined` if there is none.
 *
 * Cost: two calls of `compare` for each item after the first, one at a time.
 *
 * @throws TypeError if `compare` is no function, or a second function follows it.
 * @example
 * await pipe([2, 3, 1], minMaxWith(async (a, b) => b - a)); // => [3, 1]
 * @category Searching
 */
export function minMaxWith<T>(
  compare: AsyncComparator<T>,
): <U extends T>(source: Source<U> & Source<T>) => Promise<[min: U, max: U] | undefined>;
export function minMaxWith<T>(
  compare: AsyncComparator<T>,
  ...more: unknown[]
): (source: Source<T>) => Promise<unknown> {
  checkFunction("minMaxWith", "compare", compare);
  refuseExtra("minMaxWith", more);
  function widen([least, greatest]: [T, T], item: T): [T, T] | Promise<[T, T]> {
    return after(compare(least, item), (low) =>
      after(compare(greatest, item), (high): [T, T] => [low > 0 ? item : least, high < 0 ? item : greatest]),
    );
  }
  return consumer({ name: "minMaxWith" }, async (cursor, name) => {
    checkFinite(name, cursor);
    let extremes: [T, T] | undefined;
    await each<T, [T, T]>(
      cursor,
      (item) => (extremes ? widen(extremes, item) : [item, item]),
      (widened) => (extremes = widened),
    );
    return extremes;
  });
}
