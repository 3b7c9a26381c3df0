import { LOWER, UPPER } from "../../core/bounds.js";
import { MAX_COUNT } from "../../core/checks.js";
import type { Cursor } from "../../core/cursor.js";
import { isStage, open, Pipeline } from "../../core/pipeline.js";
import { inputsOf } from "../../core/plan.js";
import { isPlain } from "../../core/reading/isPlain.js";
import { MappedPure } from "../mapping/mapPure.js";

/**
 * Opens a source, and calls `notice` if advancing it may have an effect that a user can see. It detects the three ways
 * in which a stage can run a callback: by pulling an item (`map`), by adding items (`intersperseWith`), and by acting
 * once in each pass (`onClose`).
 */
export function openNoticing<T>(source: Iterable<T>, notice: () => void): Cursor<T> {
  let cursor: Cursor<T>;
  if (isStage(source) && !source.plan.combines) {
    let given = 0;
    cursor = source.openWith((input) => {
      const items = openNoticing(input, notice);
      given = Math.min(items.bound(LOWER), MAX_COUNT);
      return items;
    }) as Cursor<T>;
    if (cursor.bound(UPPER) > given || source.plan.actsEachPass) notice();
  } else {
    // A stage with several inputs may open them later, where they cannot be watched, as `chain` does.
    const combines = source instanceof Pipeline && source.plan.combines;
    if (combines ? source.plan.actsEachPass || !inputsOf(source).every(isPlain) : !isPlain(source)) notice();
    cursor = open(source);
  }
  return new MappedPure(cursor, (item) => {
    notice();
    return item;
  });
}
