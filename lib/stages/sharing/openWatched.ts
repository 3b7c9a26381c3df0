import { isPlain } from "../../core/reading/isPlain.js";
import { MAX_COUNT } from "../../core/checks.js";
import { LOWER, UPPER, type Cursor } from "../../core/cursor.js";
import { inputsOf, open, Pipeline, StagePipeline } from "../../core/pipeline.js";
import { MappedPure } from "../mapping/mapPure.js";

/**
 * Opens a source, and calls `notice` if advancing it does, or may do, anything that a user can see. A stage's callback
 * either is shown an item, so each place where one is handed on is watched, makes items that the stage adds,
 * or is that of `onClose`.
 */
export function openWatched<T>(source: Iterable<T>, notice: () => void): Cursor<T> {
  let cursor: Cursor<T>;
  if (source instanceof StagePipeline && !source.plan.others) {
    let given = 0;
    cursor = source.makeCursor((input) => {
      const watched = openWatched(input, notice);
      given = Math.min(watched.bound(LOWER), MAX_COUNT);
      return watched;
    }) as Cursor<T>;
    if (cursor.bound(UPPER) > given || source.plan.actsEachPass) notice();
  } else {
    // What reads several inputs may open them out of sight, as `chain` does.
    const combines = source instanceof Pipeline && source.plan.others;
    if (combines ? source.plan.callback || !inputsOf(source).every(isPlain) : !isPlain(source)) notice();
    cursor = open(source);
  }
  return new MappedPure(cursor, (item) => {
    notice();
    return item;
  });
}
