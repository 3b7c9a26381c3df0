import { checkBare, refuseCallback } from "../../core/checks.js";
import { foldOnce } from "./foldOnce.js";
import { plus } from "./plus.js";
import type { Total } from "../../common/checks/numeric.js";
import { runConsumer } from "../../core/consumer.js";

/**
 * Adds up numbers, or bigints. The sum of no items is the number 0.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @throws TypeError if an item is neither a number nor a bigint, or the two are mixed.
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(rangeInclusive(1, 100), sum); // => 5050
 * pipe([1n, 2n], sum); // => 3n
 * @category Folding
 */
export function sum<T extends number | bigint>(source: Iterable<T>): Total<T, 0>;
export function sum<T extends number | bigint>(source: Iterable<T>, ...more: unknown[]): Total<T, 0> {
  refuseCallback("sum", source, "sumBy", more);
  checkBare("sum", source);
  return runConsumer({ name: "sum" }, source, addUp) as Total<T, 0>;
}

function addUp(source: Iterable<unknown>): unknown {
  return foldOnce("sum", source, undefined, add, true) ?? 0;
}

function add(total: unknown, item: unknown): unknown {
  return plus("sum", total, item);
}
