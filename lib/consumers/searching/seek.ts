import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { NO_ITEMS, takeArray } from "../../core/cursors/arrayCursor.js";

/** Returns the first match from one end. After a search from the back, the cursor holds the items before the match. */
export function seek<T>(cursor: Cursor<T>, predicate: (item: T) => unknown, back?: boolean): T | End {
  const array = back ? NO_ITEMS : takeArray(cursor);
  for (let at = 0; ;) {
    const item = at < array.length ? array[at++]! : cursor.pull(back);
    if (isEnd(item) || predicate(item)) return item;
  }
}
