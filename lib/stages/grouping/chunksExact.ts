import { chunksOf } from "./chunks.js";

/**
 * Yields the items in fresh arrays of exactly `size`. Items left over at the end are read and dropped.
 *
 * Cost: one pull for each item. An advance is one advance of the source. It has a back end where the source has one and
 * an exact size.
 *
 * @throws RangeError if `size` is not a positive integer.
 * @example
 * pipe(range(5), chunksExact(2), collect); // => [[0, 1], [2, 3]]
 * @category Grouping
 */
export function chunksExact(size: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  return chunksOf("chunksExact", size, size);
}
