import { refuseExtra } from "../../../core/checks.js";
import { orUndefined } from "../../../core/cursor.js";
import { bareConsumer } from "../../core/consumer.js";
import { onlyNthOf } from "../../core/cursor.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe(rangeFrom(7), first); // => 7
 */
export function first<T>(source: Source<T>): Promise<T | undefined>;
export function first<T>(source: Source<T>, ...more: unknown[]): Promise<T | undefined> {
  refuseExtra("first", more, "find");
  return bareConsumer("first", source, async (cursor) => orUndefined(await complete(onlyNthOf(cursor, 0))));
}
