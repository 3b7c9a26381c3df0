import { LOWER, UPPER } from "../bounds.js";
import { MAX_COUNT } from "../checks.js";
import { END, isEnd, type Cursor, type End, type Tail } from "../cursor.js";
import { checkSize } from "../exhaust.js";
import { BACK } from "../flags.js";
import { reliedSize } from "../reliance.js";
import { StageCursor } from "../stage.js";
import { BACK_END, EFFECTS, SKIPS } from "../traits.js";

/** The request of `last`. The resulting cursor supports only one pull and `close`. */
export const LAST: Tail = {
  name: "last",
  count: 1,
  mayProbe: true,
  find: (cursor) => new Found(cursor, lastOf(cursor)),
};

/** Takes the last item, and produces as few of the others as the cursor allows. */
function lastOf<T>(cursor: Cursor<T>): T | End {
  if (readsTailFromBack("last", cursor)) return cursor.pull(BACK);
  const mayHaveShrunk = approachTail("last", cursor, 1);
  let last: T | End = END;
  for (let item; !isEnd((item = cursor.pull()));) last = item;
  if (mayHaveShrunk && isEnd(last)) failShrunk("last");
  return last;
}

/** The source stays open until the item has been through the stages after it, as for `first`. */
class Found<T> extends StageCursor<T, T> {
  constructor(
    protected source: Cursor<T>,
    private readonly item: T | End,
  ) {
    super();
  }

  pull(): T | End {
    return this.item;
  }
}

/**
 * Whether to read the last items from the back end. A `map` would then not see the other items, so after a `map` this
 * is true only if there are too many items to read.
 */
export function readsTailFromBack(name: string, cursor: Cursor<unknown>): boolean {
  const size = cursor.bound(LOWER);
  checkSize(name, size);
  return size < cursor.bound(UPPER) && cursor.has(BACK_END) && (size === MAX_COUNT || !cursor.has(EFFECTS));
}

/**
 * Skips the items that, by the lower bound, come before the last `n`. Returns true if a short tail would now mean that
 * the bound was wrong, because a callback removed items or a total was too high.
 */
export function approachTail(name: string, cursor: Cursor<unknown>, n: number): boolean {
  // Advancing by pulls saves nothing, and could skip the real last items if a callback removes the ones after them.
  if (cursor.has(EFFECTS) && !cursor.has(SKIPS)) return false;
  let hasMoved = false;
  for (let size; cursor.bound(LOWER) > n && (size = reliedSize(cursor)) > n; hasMoved = true) {
    checkSize(name, size);
    // A source's own advance may legitimately end early, as in a queue that someone else has emptied.
    if (cursor.advance(size - n) < size - n) return cursor.has(EFFECTS) || !cursor.has(SKIPS);
  }
  return hasMoved;
}

/** Throws for a step that skipped items based on a size, and then found fewer than expected. */
export function failShrunk(name: string): never {
  throw new RangeError(`${name}: source lost items while it was read, or its total was too high; collect it first`);
}
