import { addToColumns } from "../../../common/collections.js";
import { bareConsumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { fill } from "./fill.js";

/**
 * @example
 * await pipe("ab", enumerate, unzip); // => [[0, 1], ["a", "b"]]
 */
export function unzip<P extends readonly [unknown, unknown]>(source: Source<P>): Promise<[P[0][], P[1][]]> {
  return bareConsumer("unzip", source, (cursor, name) =>
    fill<P, [P[0][], P[1][]]>(cursor, name, [[], []], addToColumns),
  );
}
