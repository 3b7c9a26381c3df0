import type { AsyncCursor, Sink } from "./cursor.js";
import type { Awaitable } from "./types.js";
import { isThenable } from "./wait.js";

/** Makes a sink that calls `f` with each item, and passes the awaited result to `use`. */
export function asking<T, A>(
  f: (item: T) => Awaitable<A>,
  use: (answer: A, item: T) => boolean | Promise<boolean>,
): Sink<T> {
  // A separate function, so that a closure captures the item only when `f` returns a promise.
  const useLater = async (answer: PromiseLike<A>, item: T): Promise<boolean> => use(await answer, item);
  return (item) => {
    const answer = f(item);
    return isThenable(answer) ? useLater(answer, item) : use(answer, item);
  };
}

/** Reads to the end, and calls `use` with the awaited result of `f` and the item. */
export function each<T, A>(
  cursor: AsyncCursor<T>,
  f: (item: T) => Awaitable<A>,
  use?: (answer: A, item: T) => unknown,
): Promise<void> {
  return cursor.feed(
    asking(f, (answer, item) => {
      use?.(answer, item);
      return false;
    }),
  );
}

/**
 * Reads up to the first item for which `wanted` accepts the awaited result of `f`. Returns that result and the item.
 */
export async function seek<T, A>(
  cursor: AsyncCursor<T>,
  f: (item: T) => Awaitable<A>,
  wanted: (answer: A) => unknown = Boolean,
): Promise<{ answer: A; item: T } | undefined> {
  let found: { answer: A; item: T } | undefined;
  await cursor.feed(
    asking(f, (answer, item) => {
      if (wanted(answer)) found = { answer, item };
      return found !== undefined;
    }),
  );
  return found;
}
