import { checkFunction } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * {@inheritDoc} Each call is awaited before the next item is pulled.
 * @example
 * const seen: string[] = [];
 * await pipe("ab", forEach(async (letter) => seen.push(letter)));
 * seen; // => ["a", "b"]
 */
export function forEach<T>(f: (item: T) => unknown): (source: Source<T>) => Promise<void> {
  checkFunction("forEach", "f", f);
  return consumer({ name: "forEach" }, (cursor) => each(cursor, f));
}
