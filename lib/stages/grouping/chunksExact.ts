import { checkPositive } from "../../core/checks.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";
import { Chunks } from "./chunks.js";

/**
 * Yields the items in fresh arrays of exactly `size`. Items left over at the end are read and dropped.
 *
 * Cost: one pull for each item. An advance is one advance of the source. It has a back end if the source has a back end
 * and an exact size.
 *
 * @throws RangeError if `size` is not a positive integer.
 * @example
 * pipe(range(5), chunksExact(2), collect); // => [[0, 1], [2, 3]]
 * @category Grouping
 */
export function chunksExact(size: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  checkPositive("chunksExact", "size", size);
  return stage(CHUNKS_EXACT, size);
}

const CHUNKS_EXACT: StagePlan<number> = {
  name: "chunksExact",
  passesSkips: true,
  make: (source, open, size) => new Chunks("chunksExact", open(source), size, size),
};
