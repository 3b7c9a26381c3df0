import { bareConsumer } from "../../core/consumer.js";
import { advanceUpTo } from "../../core/exhaust.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";

/**
 * Runs a pipeline for its effects. Items are passed over, so pure callbacks do not run.
 *
 * Cost: one advance of the source.
 *
 * @example
 * const seen: number[] = [];
 * await pipe([1, 2], inspect((x) => seen.push(x)), consume);
 * seen; // => [1, 2]
 * @category Folding
 */
export function consume(source: Source<unknown>): Promise<void> {
  return bareConsumer("consume", source, async (cursor, name) => {
    await complete(advanceUpTo(name, cursor, Infinity));
  });
}
