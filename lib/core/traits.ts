/** The traits that `Cursor.has` reports. */
export type Trait =
  typeof BACK_END | typeof SIZED_BACK_END | typeof SKIPS | typeof EFFECTS | typeof FRONT_PRIORITY | typeof LOCKSTEP;

/** It takes steps from the back. */
export const BACK_END = 0;

/** A back end and an exact size, which a stage needs to count from the back, as `take` does. */
export const SIZED_BACK_END = 1;

/**
 * It has its own `advance`, which does more than pull in a loop. This says nothing about whether its source can skip.
 */
export const SKIPS = 2;

/**
 * Reading it has a visible side effect, so no item may be left unread: in `pipe(rows, inspect(log), last)`, `last`
 * reads from the front. The cause is a callback, or a borrowed iterator.
 */
export const EFFECTS = 3;

/**
 * Its back end comes through a stage such as `chunks`, and is not used if the cursor also has `EFFECTS`. So
 * `pipe(rows, map(f), chunks(2), rev)` buffers, and `f` sees the rows from first to last.
 */
export const FRONT_PRIORITY = 4;

/**
 * Async only. It waits for other readers to keep up, as the branches of a `tee` with a `buffer` do. Stages such as
 * `zip` then advance their sources one item at a time: in `pipe(a, zip(b), count)`, a long advance of `a` would wait
 * for `b` for ever. `Glimpse` assumes that this trait has the highest number.
 */
export const LOCKSTEP = 5;

export function isBackEnd(trait: Trait): boolean {
  return trait <= SIZED_BACK_END;
}
