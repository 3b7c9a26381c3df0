/** What a cursor can be asked whether it `has`. */
export type Trait =
  typeof BACK_END | typeof SIZED_BACK_END | typeof SKIPS | typeof EFFECTS | typeof FRONT_PRIORITY | typeof LOCKSTEP;

/** It takes steps from the back. */
export const BACK_END = 0;

/** A back end and an exact size, which a stage needs to count from the back, as `take` does. */
export const SIZED_BACK_END = 1;

/** An advance of its own, which is more than a loop of pulls. Whether its source has one too is another question. */
export const SKIPS = 2;

/**
 * Reading it does something that a user can see, so no item may be left unread: in `pipe(rows, inspect(log), last)`,
 * `last` reads from the front. The cause is a callback, or an iterator that is only lent.
 */
export const EFFECTS = 3;

/**
 * Its back end comes through a stage such as `chunks`, and gives way where it also has `EFFECTS`:
 * `pipe(rows, map(f), chunks(2), rev)` buffers, so that `f` sees the rows from first to last.
 */
export const FRONT_PRIORITY = 4;

/**
 * Async only. It waits for other readers to keep up, as the branches of a `tee` with a `buffer` do. So `zip` and its like
 * advance their sources one item at a time: in `pipe(a, zip(b), count)`, a long advance of `a` would wait for `b` for ever.
 * A `Glimpse` takes it for the last trait.
 */
export const LOCKSTEP = 5;

export function isBackEnd(trait: Trait): boolean {
  return trait <= SIZED_BACK_END;
}
