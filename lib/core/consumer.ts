import { checkBare, checkSource } from "./checks.js";
import { abort } from "./closing.js";
import type { Cursor } from "./cursor.js";
import { open } from "./pipeline.js";
import { newPlan, planned, type Details } from "./plan.js";

/** Computes a consumer's result. It gets the consumer's name for its messages. */
type Read<T, R> = (cursor: Cursor<T>, name: string) => R;

/** Opens a source, reads from it, and closes it on every path. */
export function readOnce<T, R>(name: string, source: Iterable<T>, read: Read<T, R>): R {
  checkSource(name, source);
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
export function consumer<T, R>(name: string, read: Read<T, R>, details?: Details): (source: Iterable<T>) => R {
  return planned((source: Iterable<T>) => readOnce(name, source, read), newPlan(name, details));
}

/** Applies a consumer that has no parameters. */
export function bareConsumer<T, R>(name: string, source: Iterable<T>, read: Read<T, R>): R {
  checkBare(name, source);
  return readOnce(name, source, read);
}
