import { bareConsumer } from "../../core/consumer.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe([undefined], isEmpty); // => false
 */
export function isEmpty(source: Source<unknown>): Promise<boolean> {
  return bareConsumer("isEmpty", source, async (cursor) => {
    cursor.hintLimit(1);
    return (await complete(cursor.advance(1))) === 0;
  });
}
