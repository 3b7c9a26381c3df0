import { isIterable, isIterator } from "../checks.js";

/** Lets a bare `{ next }` iterator stand where an iterable belongs. Anything else is left to the caller's check. */
export function asIterable<T>(source: Iterable<T> | Iterator<T>): Iterable<T> {
  if (isIterable(source) || !isIterator(source) || Symbol.asyncIterator in source) return source as Iterable<T>;
  // It has `next`, as its iterator does, so that it is known to be one-shot.
  const iterable = { next: () => source.next(), [Symbol.iterator]: () => source };
  return iterable;
}
