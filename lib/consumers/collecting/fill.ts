import { isEnd, type Cursor } from "../../core/cursor.js";
import { checkFinite, checkFits } from "../../core/exhaust.js";
import type { Add } from "../../common/collections.js";

/** Reads to the end and hands each item to `add`, which puts it into `target`. */
export function fill<T, C>(cursor: Cursor<T>, name: string, target: C, add: Add<C, T>): C {
  // A Set or a Map may take any number of equal items. Arrays hold every one.
  (Array.isArray(target) ? checkFits : checkFinite)(name, cursor);
  for (let item; !isEnd((item = cursor.pull()));) add(target, item, name);
  return target;
}
