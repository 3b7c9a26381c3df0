import { checkFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { END, orUndefined, type Reducer } from "../../core/cursor.js";
import type { Callback } from "../../core/plan.js";
import { foldAll } from "./foldAll.js";

/**
 * Combines the items into one value with `f(accumulator, item)`. It starts from `init`, or from the first item if you
 * leave `init` out. For an empty source without `init`, it returns `undefined`. An explicit `undefined` counts as an
 * `init`.
 *
 * Cost: one call of `f` for each item, except the first item if there is no `init`.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe([12, 18, 8], reduce((a, b) => a ^ b)); // => 22
 * pipe(["a", "bc"], reduce((length, word) => length + word.length, 0)); // => 3
 * @category Folding
 */
export function reduce<T>(f: (accumulator: T, item: T) => T): (source: Iterable<T>) => T | undefined;
export function reduce<T, A>(f: (accumulator: A, item: T) => A, init: A): (source: Iterable<T>) => A;
export function reduce<T>(f: (accumulator: T, item: T) => T, ...init: [T?]): (source: Iterable<T>) => T | undefined {
  checkFunction("reduce", "f", f);
  return consumer(REDUCE, init.length > 0 ? [f, init[0]] : [f]);
}

const REDUCE: ConsumerPlan<[f: Callback, init?: unknown]> = {
  name: "reduce",
  read(cursor, _name, operands) {
    const init = operands.length > 1 ? operands[1] : END;
    return orUndefined(foldAll(cursor, init, operands[0] as Reducer<unknown, never>));
  },
};
