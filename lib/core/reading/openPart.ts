import { asIterable } from "./asIterable.js";
import { checkSource, fail } from "../checks.js";
import type { Cursor } from "../cursor.js";
import { ArrayCursor } from "../cursors/arrayCursor.js";
import { open } from "../pipeline.js";

/**
 * An iterable or an iterator that `flatMap` and `flatten` read items from. A primitive string is excluded, so that text
 * is never split by accident.
 */
export type Part<T = unknown> = (Iterable<T> | Iterator<T>) & object;

/** The type of a part's items. */
export type ItemOfPart<P> = P extends Iterable<infer T> ? T : P extends Iterator<infer T> ? T : never;

/** A fast path for arrays, which are the usual parts. `open` is slower, because it sees every kind of source. */
export function isPlainArray(part: unknown): part is unknown[] {
  return Array.isArray(part) && part[Symbol.iterator] === Array.prototype.values;
}

/** Checks a part, and returns it as an iterable. */
export function checkPart<T>(name: string, part: Part<T>): Iterable<T> {
  if (typeof part === "string")
    fail(TypeError, name, "part", "an iterable object", part, "; write [text] or [...text]");
  const source = asIterable(part);
  checkSource(name, source, "part");
  return source;
}

export function openPart<T>(name: string, part: Part<T>): Cursor<T> {
  return isPlainArray(part) ? new ArrayCursor(part as T[]) : open(checkPart(name, part));
}
