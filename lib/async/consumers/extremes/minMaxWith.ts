import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { checkFinite } from "../../../core/exhaust.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { AsyncComparator, Source } from "../../core/types.js";
import { after } from "../../core/wait.js";

/**
 * Cost: {@inheritDoc} Each call of `compare` is awaited before the next.
 * @example
 * await pipe([2, 3, 1], minMaxWith(async (a, b) => b - a)); // => [3, 1]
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
