import { END, isEnd, type End } from "../../../core/cursor.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { itself, Mapped } from "../../core/cursors/sift.js";
import { seek } from "../../core/feeding.js";
import type { AsyncComparator, Awaitable } from "../../core/types.js";

/** Reads up to the first item that sorts before the previous one. With `key`, it compares the items' keys. */
export async function isInOrder<T, K = T>(
  cursor: AsyncCursor<T>,
  compare: AsyncComparator<K>,
  key?: (item: T) => Awaitable<K>,
): Promise<boolean> {
  const keys = key ? new Mapped(cursor, key, itself) : (cursor as unknown as AsyncCursor<K>);
  let previous: K | End = END;
  function compareWithPrevious(current: K): Awaitable<number> {
    const before = previous;
    previous = current;
    return isEnd(before) ? 0 : compare(before, current);
  }
  return !(await seek(keys, compareWithPrevious, (order) => order > 0));
}
