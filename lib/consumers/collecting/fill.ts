import type { Add } from "../../common/collections.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import { checkFinite, checkFits } from "../../core/exhaust.js";

/** Reads to the end and hands each item to `add`, which puts it into `target`. */
export function fill<T, C>(cursor: Cursor<T>, name: string, target: C, add: Add<C, T>): C {
  // A Set or a Map drops duplicates, so only an array limits the length of the source.
  (Array.isArray(target) ? checkFits : checkFinite)(name, cursor);
  const array = takeArray(cursor);
  for (let at = 0, item; !isEnd((item = at < array.length ? array[at++]! : cursor.pull()));) add(target, item, name);
  return target;
}
