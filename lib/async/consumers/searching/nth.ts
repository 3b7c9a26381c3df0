import { checkCount } from "../../../core/checks.js";
import { orUndefined } from "../../../core/cursor.js";
import { consumer } from "../../core/consumer.js";
import { onlyNthOf } from "../../core/cursor.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe(rangeFrom(0, 2), nth(1e12)); // => 2e12
 */
export function nth(n: number): <T>(source: Source<T>) => Promise<T | undefined> {
  checkCount("nth", "n", n);
  return consumer({ name: "nth" }, async (cursor) => orUndefined(await complete(onlyNthOf(cursor, n))));
}
