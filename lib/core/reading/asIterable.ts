import { isIterable, isIterator } from "../checks.js";

/** Wraps a bare `{ next }` iterator in an iterable. Returns anything else unchanged, for the caller to check. */
export function asIterable<T>(source: Iterable<T> | Iterator<T>): Iterable<T> {
  if (isIterable(source) || !isIterator(source) || Symbol.asyncIterator in source) return source as Iterable<T>;
  // The wrapper has `next` too, so that `isOneShot` recognises it as an iterator.
  const iterable = { next: () => source.next(), [Symbol.iterator]: () => source };
  return iterable;
}
