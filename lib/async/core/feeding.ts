import type { AsyncCursor, Sink } from "./cursor.js";
import type { Awaitable } from "./types.js";
import { isThenable } from "./wait.js";

/** Makes a sink that asks `f` about each item and goes on with the awaited answer. */
export function asking<T, A>(
  f: (item: T) => Awaitable<A>,
  use: (answer: A, item: T) => boolean | Promise<boolean>,
): Sink<T> {
  // Apart from the sink, so that only an item whose answer is a promise is captured by a closure.
  const useLater = async (answer: PromiseLike<A>, item: T): Promise<boolean> => use(await answer, item);
  return (item) => {
    const answer = f(item);
    return isThenable(answer) ? useLater(answer, item) : use(answer, item);
  };
}

/** Reads to the end, and hands each item to `use` with the awaited answer of `f`. */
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

/** Reads up to the first item whose awaited answer is `wanted`, and gives both. */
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
