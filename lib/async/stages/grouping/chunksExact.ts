import type { Source } from "../../core/types.js";
import { chunksOf } from "./chunks.js";

/**
 * Cost: {@inheritDoc} It buffers one chunk.
 * @example
 * await pipe(range(5), chunksExact(2), collect); // => [[0, 1], [2, 3]]
 */
export function chunksExact(size: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  return chunksOf("chunksExact", size, size);
}
