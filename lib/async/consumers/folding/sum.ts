import type { Total } from "../../../common/checks/numeric.js";
import { refuseCallback } from "../../../core/checks.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { total } from "./total.js";

/**
 * @example
 * await pipe([1, Promise.resolve(2)], sum); // => 3
 */
export function sum<T extends number | bigint>(source: Source<T>): Promise<Total<T, 0>>;
export function sum<T extends number | bigint>(source: Source<T>, ...more: unknown[]): Promise<Total<T, 0>> {
  refuseCallback("sum", source, "sumBy", more);
  return bareConsumer("sum", source, (cursor, name) => total(cursor, name, 0, (a, b) => a + b)) as Promise<Total<T, 0>>;
}
