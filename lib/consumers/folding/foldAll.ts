import { isEnd, type Cursor, type End, type Reducer } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import { Sieve } from "../../core/cursors/sieve.js";

/** Returns the cursor as a `Sieve`, so that a consumer can run the predicate and the mapping in its own loop. */
export function asSieve(cursor: Cursor<unknown>): Sieve<unknown> {
  return cursor instanceof Sieve ? (cursor as Sieve<unknown>) : new Sieve(cursor);
}

/**
 * Folds all the items. It inlines a `Sieve`, so a loop over an array calls nothing but the user's callbacks.
 *
 * @param init Pass `END` to start from the first item.
 */
export function foldAll<T, A>(cursor: Cursor<T>, init: A | End, reducer: Reducer<A, T>): A | End {
  const { source, predicate, f } = asSieve(cursor);
  function step(accumulator: A | End, item: unknown): A | End {
    if (predicate !== undefined && !predicate(item)) return accumulator;
    const result = (f === undefined ? item : f(item)) as T;
    return isEnd(accumulator) ? (result as never) : reducer(accumulator, result);
  }
  if (source.fold) return source.fold(init, step);
  const array = takeArray(source);
  let accumulator = init;
  for (let at = 0, item; !isEnd((item = at < array.length ? array[at++] : source.pull()));)
    accumulator = step(accumulator, item);
  return accumulator;
}
