import { checkFunction } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import type { ItemCallback } from "../../core/plan.js";

/**
 * Calls `f` with each item.
 *
 * Cost: one call of `f` for each item.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * const seen: string[] = [];
 * pipe("ab", forEach((letter) => seen.push(letter)));
 * seen; // => ["a", "b"]
 * @category Folding
 */
export function forEach<T>(f: (item: T) => unknown): (source: Iterable<T>) => void {
  checkFunction("forEach", "f", f);
  return consumer(FOR_EACH, f);
}

const FOR_EACH: ConsumerPlan<ItemCallback> = {
  name: "forEach",
  read(cursor, _name, f) {
    const array = takeArray(cursor);
    for (let at = 0, item; !isEnd((item = at < array.length ? array[at++]! : cursor.pull()));) f(item);
  },
};
