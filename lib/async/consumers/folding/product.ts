import type { Total } from "../../../common/checks/numeric.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { total } from "./total.js";

/**
 * Multiplies numbers, or bigints. The product of no items is the number 1. Any other item, or a mix, rejects with a
 * TypeError.
 *
 * Cost: O(n) time, O(1) memory.
 *
 * @example
 * await pipe([2, 3, 4], product); // => 24
 * @category Folding
 */
export function product<T extends number | bigint>(source: Source<T>): Promise<Total<T, 1>> {
  return bareConsumer("product", source, (cursor, name) => total(cursor, name, 1, (a, b) => a * b)) as Promise<
    Total<T, 1>
  >;
}
