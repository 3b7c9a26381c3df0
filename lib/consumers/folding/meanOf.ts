import { checkAveraged, RESULTS } from "../../common/checks/numeric.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import { checkFinite } from "../../core/exhaust.js";

/** Reads to the end and returns the mean of the items, or of `f(item)` if there is an `f`. */
export function meanOf<T>(cursor: Cursor<T>, name: string, f?: (item: T) => unknown): number | undefined {
  checkFinite(name, cursor);
  let total = 0;
  let count = 0;
  const array = takeArray(cursor);
  for (let at = 0, item; !isEnd((item = at < array.length ? array[at++]! : cursor.pull())); count++) {
    const value = f === undefined ? item : f(item);
    checkAveraged(name, value, f && RESULTS);
    total += value;
  }
  return count > 0 ? total / count : undefined;
}
