import { LOWER } from "../../core/bounds.js";
import { END, isEnd, type End } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";
import { failShrunk, LAST as SYNC_LAST } from "../../core/reading/tail.js";
import { reliedSize } from "../../core/reliance.js";
import { EFFECTS, SKIPS } from "../../core/traits.js";
import type { AsyncCursor, Tail } from "./cursor.js";
import { StageCursor } from "./stage.js";
import type { Task } from "./task.js";
import { isWait } from "./wait.js";

/** The request of `last`. Only one pull and `close` may follow. */
export const LAST: Tail = { name: "last", count: 1, ofSync: SYNC_LAST, find: findLast };

/** Produces as few of the other items as the cursor allows. */
function* findLast<T>(cursor: AsyncCursor<T>): Task<AsyncCursor<T>> {
  const mayHaveShrunk = yield* approachTail("last", cursor, 1);
  let last: T | End = END;
  for (let item; !isEnd((item = cursor.pull()));) {
    if (isWait(item)) yield item;
    else last = item;
  }
  if (mayHaveShrunk && isEnd(last)) failShrunk("last");
  return new Found(cursor, last);
}

class Found<T> extends StageCursor<T, T> {
  constructor(
    protected source: AsyncCursor<T>,
    private readonly item: T | End,
  ) {
    super();
  }

  pull(): T | End {
    return this.item;
  }
}

/**
 * Skips the items that, by the lower bound, come before the last `n`. Returns true if a tail shorter than `n` would now
 * mean that the size hint was wrong: a callback removed items, or a total was too high.
 */
export function* approachTail(name: string, cursor: AsyncCursor<unknown>, n: number): Task<boolean> {
  checkFinite(name, cursor);
  // An advance by pulls saves nothing, and could skip the real tail if a callback removes the items after it.
  if (cursor.has(EFFECTS) && !cursor.has(SKIPS)) return false;
  let hasMoved = false;
  for (let size; cursor.bound(LOWER) > n && (size = reliedSize(cursor)) > n; hasMoved = true) {
    // A source's own advance may end early without being wrong, as when another reader has emptied a queue.
    if ((yield* cursor.advance(size - n)) < size - n) return cursor.has(EFFECTS) || !cursor.has(SKIPS);
  }
  return hasMoved;
}
