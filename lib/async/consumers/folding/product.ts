import type { Total } from "../../../common/checks/numeric.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { total } from "./total.js";

/**
 * @example
 * await pipe([2, 3, 4], product); // => 24
 */
export function product<T extends number | bigint>(source: Source<T>): Promise<Total<T, 1>> {
  return bareConsumer("product", source, (cursor, name) => total(cursor, name, 1, (a, b) => a * b)) as Promise<
    Total<T, 1>
  >;
}
