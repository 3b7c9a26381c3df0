import { refuseExtra } from "../../../core/checks.js";
import { orUndefined } from "../../../core/cursor.js";
import { bareConsumer } from "../../core/consumer.js";
import { onlyNthOf } from "../../core/cursor.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";

/**
 * Returns the first item, or `undefined` if there is none, and closes the source.
 *
 * Cost: one pull.
 *
 * @example
 * await pipe(rangeFrom(7), first); // => 7
 * @category Searching
 */
export function first<T>(source: Source<T>): Promise<T | undefined>;
export function first<T>(source: Source<T>, ...more: unknown[]): Promise<T | undefined> {
  refuseExtra("first", more, "find");
  return bareConsumer("first", source, async (cursor) => orUndefined(await complete(onlyNthOf(cursor, 0))));
}
