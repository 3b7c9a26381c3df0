import { checkFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import type { Reducer } from "../../core/cursor.js";
import type { Callback } from "../../core/plan.js";
import { foldAll } from "./foldAll.js";

/**
 * Combines the items into one value with `f(accumulator, item)`, starting from `init`. Every run starts from the same
 * `init`, so do not mutate `init` if you use the consumer more than once.
 *
 * Cost: one call of `f` for each item.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * pipe([1, 2, 5], fold(0, (number, digit) => number * 10 + digit)); // => 125
 * @category Folding
 */
export function fold<T, A>(init: A, f: (accumulator: A, item: T) => A): (source: Iterable<T>) => A {
  checkFunction("fold", "f", f);
  return consumer(FOLD, [init, f]);
}

const FOLD: ConsumerPlan<[init: unknown, f: Callback]> = {
  name: "fold",
  read: (cursor, _name, [init, f]) => foldAll(cursor, init, f as Reducer<unknown, never>),
};
