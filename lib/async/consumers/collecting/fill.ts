import { checkFinite, checkFits } from "../../../core/exhaust.js";
import type { Add } from "../../../common/collections.js";
import type { AsyncCursor } from "../../core/cursor.js";

/** Reads to the end and hands each item to `add`, which puts it into `target`. */
export async function fill<T, C>(cursor: AsyncCursor<T>, name: string, target: C, add: Add<C, T>): Promise<C> {
  (Array.isArray(target) ? checkFits : checkFinite)(name, cursor);
  await cursor.feed((item) => {
    add(target, item, name);
    return false;
  });
  return target;
}
