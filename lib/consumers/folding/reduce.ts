import { checkFunction } from "../../core/checks.js";
import { consumerOf } from "../../core/consumer.js";
import { END, isEnd, orUndefined, type End, type Reducer } from "../../core/cursor.js";
import { foldOnce } from "./foldOnce.js";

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
  const start = init.length > 0 ? (init[0] as T) : END;
  const reducer =
    init.length > 0 ? f : (accumulator: T | End, item: T) => (isEnd(accumulator) ? item : f(accumulator, item));
  const plan = { name: "reduce", callback: f, init: init.length > 0 ? { value: start } : undefined };
  return consumerOf(plan, (source) => orUndefined(foldOnce("reduce", source, start, reducer as Reducer<T | End, T>)));
}
