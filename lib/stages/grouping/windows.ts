import { checkPositive } from "../../core/checks.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";
import { Sliding } from "./sliding.js";

/**
 * Yields each sliding window of `size` neighbouring items as a fresh array. A source with fewer than `size` items
 * yields nothing.
 *
 * Cost: one pull and O(`size`) for each window, and a buffer of `size` items. An advance is one advance of the source,
 * and produces only the `size - 1` items that the next window shares. It has a back end if the source has a back end
 * and an exact size.
 *
 * @throws RangeError if `size` is not a positive integer.
 * @example
 * pipe(range(4), windows(3), collect); // => [[0, 1, 2], [1, 2, 3]]
 * @category Grouping
 */
export function windows(size: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  checkPositive("windows", "size", size);
  return stage(WINDOWS, size);
}

const WINDOWS: StagePlan<number> = {
  name: "windows",
  passesSkips: true,
  reading: "holds",
  make: (source, open, size) => new Sliding("windows", open(source), size - 1, (held) => held.slice()),
};
