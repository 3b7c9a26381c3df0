import { checkFunction } from "../../../core/checks.js";
import type { Narrowed } from "../../../common/types.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe(rangeFrom(1), find(async (x) => x * x > 50)); // => 8
 */
export function find<T, S extends T>(
  predicate: (item: T) => item is S,
): <U extends T>(source: Source<U> & Source<T>) => Promise<Narrowed<U, S> | undefined>;
export function find<T>(
  predicate: (item: T) => unknown,
): <U extends T>(source: Source<U> & Source<T>) => Promise<U | undefined>;
export function find<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<unknown> {
  checkFunction("find", "predicate", predicate);
  return consumer({ name: "find" }, async (cursor) => (await seek(cursor, predicate))?.item);
}
