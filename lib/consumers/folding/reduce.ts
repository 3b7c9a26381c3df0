import { checkFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { planned } from "../../core/plan.js";

/**
 * Combines the items into one value, starting from `init` or, without one, from the first item. With neither it returns
 * `undefined`. An `init` that is written out as `undefined` counts as given.
 *
 * Cost: one call of `f` for each item that is not the start.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * pipe([12, 18, 8], reduce((a, b) => a ^ b)); // => 22
 * pipe(["a", "bc"], reduce((length, word) => length + word.length, 0)); // => 3
 * @category Folding
 */
export function reduce<T>(f: (accumulator: T, item: T) => T): (source: Iterable<T>) => T | undefined;
export function reduce<T, A>(f: (accumulator: A, item: T) => A, init: A): (source: Iterable<T>) => A;
export function reduce<T>(f: (accumulator: T, item: T) => T, ...init: [T?]): (source: Iterable<T>) => T | undefined {
  checkFunction("reduce", "f", f);
  return planned(
    consumer("reduce", (cursor) => {
      const start = init.length > 0 ? (init[0] as T) : cursor.pull();
      if (isEnd(start)) return undefined;
      let accumulator = start;
      for (let item; !isEnd((item = cursor.pull()));) accumulator = f(accumulator, item);
      return accumulator;
    }),
    ["reduce", f, ...init],
  );
}
