import type { Beats } from "../../../common/ordering/extremes.js";
import { END, isEnd, orUndefined, type End } from "../../../core/cursor.js";
import { checkFinite } from "../../../core/exhaust.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Mapped } from "../../core/cursors/sift.js";
import { each } from "../../core/feeding.js";
import type { Awaitable } from "../../core/types.js";

/** Reads to the end and returns the first item that no later one `beats`. */
export async function bestOf<T>(
  cursor: AsyncCursor<T>,
  name: string,
  beats: Beats<T, Awaitable<boolean>>,
): Promise<T | undefined> {
  checkFinite(name, cursor);
  let best: T | End = END;
  await each(
    cursor,
    (item) => isEnd(best) || beats(item, best, name),
    (wins, item) => wins && (best = item),
  );
  return orUndefined<T>(best);
}

/** The same by the items' keys. */
export async function bestBy<T>(
  cursor: AsyncCursor<T>,
  name: string,
  beats: Beats<unknown>,
  key: (item: T) => unknown,
): Promise<T | undefined> {
  const keyed = new Mapped(cursor, key, (itemKey, item) => ({ itemKey, item }));
  return (await bestOf(keyed, name, (challenger, best) => beats(challenger.itemKey, best.itemKey, name)))?.item;
}
