import { refuseCallback } from "../../../core/checks.js";
import { MAX_COUNT } from "../../../core/checks.js";
import { LOWER, UPPER } from "../../../core/bounds.js";
import { failCount } from "../../../core/exhaust.js";
import { bareConsumer } from "../../core/consumer.js";
import { passAll } from "../../core/exhaust.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe(range(1e15), stepBy(1000), count); // => 1e12
 */
export function count(source: Source<unknown>): Promise<number>;
export function count(source: Source<unknown>, ...more: unknown[]): Promise<number> {
  refuseCallback("count", source, "filter(predicate), count", more);
  return bareConsumer("count", source, (cursor, name) => {
    if (cursor.bound(LOWER) === MAX_COUNT && cursor.bound(UPPER) > MAX_COUNT) failCount(name);
    return passAll(cursor, name);
  });
}
