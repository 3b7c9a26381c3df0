import type { Comparator } from "../../../ordering/order.js";
import { END, isEnd, orUndefined, type End } from "../../../core/cursor.js";
import { checkFinite } from "../../../core/exhaust.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Mapped } from "../../core/cursors/sift.js";
import { each } from "../../core/feeding.js";
import type { AsyncComparator } from "../../core/types.js";

/** Reads to the end and returns the item that a stable sort would put first. */
export async function bestOf<T>(
  cursor: AsyncCursor<T>,
  name: string,
  compare: AsyncComparator<T>,
): Promise<T | undefined> {
  checkFinite(name, cursor);
  let best: T | End = END;
  await each(
    cursor,
    (item) => (isEnd(best) ? 1 : compare(best, item)),
    (order, item) => order > 0 && (best = item),
  );
  return orUndefined<T>(best);
}

/** Like `bestOf`, but compares the items' keys. */
export async function bestBy<T>(
  cursor: AsyncCursor<T>,
  name: string,
  compare: Comparator<unknown>,
  key: (item: T) => unknown,
): Promise<T | undefined> {
  const keyed = new Mapped(cursor, key, (itemKey, item) => ({ itemKey, item }));
  return (await bestOf(keyed, name, (a, b) => compare(a.itemKey, b.itemKey)))?.item;
}
