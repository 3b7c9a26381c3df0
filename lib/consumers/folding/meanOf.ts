import { checkAveraged, RESULTS } from "../../common/checks/numeric.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";

/** Reads to the end and returns the mean of the items, or of what `f` gives for them. */
export function meanOf<T>(cursor: Cursor<T>, name: string, f?: (item: T) => unknown): number | undefined {
  checkFinite(name, cursor);
  let total = 0;
  let count = 0;
  for (let item; !isEnd((item = cursor.pull())); count++) {
    const value = f ? f(item) : item;
    checkAveraged(name, value, f && RESULTS);
    total += value;
  }
  return count > 0 ? total / count : undefined;
}
