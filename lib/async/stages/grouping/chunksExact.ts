import type { Source } from "../../core/types.js";
import { chunksOf } from "./chunks.js";

/**
 * Yields fresh arrays of exactly `size` items, and drops a shorter tail.
 *
 * Cost: it buffers one chunk. An advance is one advance of the source.
 *
 * @throws RangeError if `size` is not a positive integer.
 * @example
 * await pipe(range(5), chunksExact(2), collect); // => [[0, 1], [2, 3]]
 * @category Grouping
 */
export function chunksExact(size: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  return chunksOf("chunksExact", size, size);
}
