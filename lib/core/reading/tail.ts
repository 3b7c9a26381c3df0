import { LOWER, UPPER } from "../bounds.js";
import { MAX_COUNT } from "../checks.js";
import { END, isEnd, type Cursor, type End, type Tail } from "../cursor.js";
import { checkSize } from "../exhaust.js";
import { BACK } from "../flags.js";
import { reliedSize } from "../reliance.js";
import { StageCursor } from "../stage.js";
import { BACK_END, EFFECTS, SKIPS } from "../traits.js";

/** What `last` wants. One pull and `close` may follow. */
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
 * Whether the last items are best had from the back end. That hides the others from `map`, so behind one it serves
 * only where they are too many to pass.
 */
export function readsTailFromBack(name: string, cursor: Cursor<unknown>): boolean {
  const size = cursor.bound(LOWER);
  checkSize(name, size);
  return size < cursor.bound(UPPER) && cursor.has(BACK_END) && (size === MAX_COUNT || !cursor.has(EFFECTS));
}

/**
 * Advances over the items that the lower bound promises to come before the last `n`. Tells whether there were any,
 * so that a short tail means a broken promise: a callback may have removed items, or a total was too high.
 */
export function approachTail(name: string, cursor: Cursor<unknown>, n: number): boolean {
  // An advance by pulls saves nothing, and could pass the last items if a callback removes those after them.
  if (cursor.has(EFFECTS) && !cursor.has(SKIPS)) return false;
  let hasMoved = false;
  for (let size; cursor.bound(LOWER) > n && (size = reliedSize(cursor)) > n; hasMoved = true) {
    checkSize(name, size);
    // An advance of a source's own may end early in good faith, as in a queue that someone else has emptied.
    if (cursor.advance(size - n) < size - n) return cursor.has(EFFECTS) || !cursor.has(SKIPS);
  }
  return hasMoved;
}

/** For a step that has passed items on the word of a size, and then found fewer. */
export function failShrunk(name: string): never {
  throw new RangeError(`${name}: source lost items while it was read, or its total was too high; collect it first`);
}
