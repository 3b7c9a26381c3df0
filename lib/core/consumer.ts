import { checkBare, checkSource } from "./checks.js";
import { abort } from "./closing.js";
import type { Cursor } from "./cursor.js";
import { open } from "./pipeline.js";

/** The flag for a consumer that has no parameters. */
export const BARE = true;

/** Computes a consumer's result. It gets the consumer's name for its messages. */
type Read<T, R> = (cursor: Cursor<T>, name: string) => R;

/** Opens a source, reads from it, and closes it on every path. */
export function readOnce<T, R>(name: string, source: Iterable<T>, read: Read<T, R>, isBare?: boolean): R {
  checkSource(name, source, "source", isBare);
  const cursor = open(source);
  let result: R;
  try {
    result = read(cursor, name);
  } catch (error) {
    abort(cursor, error);
  }
  cursor.close();
  return result;
}

/** Makes the consumer that an operation with parameters returns. */
export function consumer<T, R>(name: string, read: Read<T, R>): (source: Iterable<T>) => R {
  return (source) => readOnce(name, source, read);
}

/** Applies a consumer that has no parameters. */
export function bareConsumer<T, R>(name: string, source: Iterable<T>, read: Read<T, R>): R {
  // A statement of its own, for the reason given at `fromCursor`.
  checkBare(name, source);
  return readOnce(name, source, read);
}
