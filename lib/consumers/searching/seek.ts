import { isEnd, type Cursor, type End } from "../../core/cursor.js";

/** Takes items from one end, up to the first that `predicate` accepts, and returns that one. */
export function seek<T>(cursor: Cursor<T>, predicate: (item: T) => unknown, back?: boolean): T | End {
  for (;;) {
    const item = cursor.pull(back);
    if (isEnd(item) || predicate(item)) return item;
  }
}
