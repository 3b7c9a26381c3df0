import { refuseExtra } from "../../../core/checks.js";
import { orUndefined } from "../../../core/cursor.js";
import { bareConsumer } from "../../core/consumer.js";
import { pulled, tailOf } from "../../core/cursor.js";
import { LAST } from "../../core/tail.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";

/**
 * Cost: one advance and one pull if the size is exact. Otherwise it advances as far as the size hint's lower bound
 * allows, and pulls the rest.
 * @example
 * await pipe(range(1e15), last); // => 999999999999999
 */
export function last<T>(source: Source<T>): Promise<T | undefined>;
export function last<T>(source: Source<T>, ...more: unknown[]): Promise<T | undefined> {
  refuseExtra("last", more, "filter(predicate), last");
  return bareConsumer("last", source, async (cursor) =>
    orUndefined(await complete(pulled(await complete(tailOf(cursor, LAST))))),
  );
}
