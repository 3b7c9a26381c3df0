import { checkFunction } from "../../../core/checks.js";
import type { AnyValue, Something } from "../../../common/types.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(["a", "b7"], findMap(async (text) => /\d/.exec(text)?.[0])); // => "7"
 */
export function findMap<T, R extends AnyValue>(
  f: (item: T) => Awaitable<R>,
): (source: Source<T>) => Promise<Something<Awaited<R>> | undefined>;
export function findMap<T>(f: (item: T) => unknown): (source: Source<T>) => Promise<unknown> {
  checkFunction("findMap", "f", f);
  return consumer({ name: "findMap" }, async (cursor) => (await seek(cursor, f, (result) => result != null))?.answer);
}
