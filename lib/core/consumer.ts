import { checkBare, checkSource } from "./checks.js";
import { abort } from "./closing.js";
import type { Cursor } from "./cursor.js";
import { open } from "./pipeline.js";
import { planned, type Plan } from "./plan.js";
import { shortcut } from "./shortcut.js";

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
export function consumer<T, R>(plan: Plan, read: Read<T, R>): (source: Iterable<T>) => R {
  return consumerOf(plan, (source) => readOnce(plan.name, source, read));
}

/** The same, for one that opens its source by itself. */
export function consumerOf<T, R>(plan: Plan, run: (source: Iterable<T>) => R): (source: Iterable<T>) => R {
  return planned((source: Iterable<T>) => runConsumer(plan, source, run), plan);
}

/** Applies a consumer that has no parameters. */
export function bareConsumer<T, R>(name: string, source: Iterable<T>, read: Read<T, R>): R {
  checkBare(name, source);
  return runConsumer({ name }, source, (source) => readOnce(name, source, read));
}

export function runConsumer<T, R>(plan: Plan, source: Iterable<T>, run: (source: Iterable<T>) => R): R {
  return shortcut ? shortcut(source, run, plan) : run(source);
}
