import { fail } from "../../core/checks.js";
import type { AsyncCursor } from "./cursor.js";
import { handOver } from "./handOver.js";
import { open, type Open } from "./pipeline.js";
import { asSource, checkSource } from "./sourceChecks.js";
import type { ItemOf, OpenIterator, Source } from "./types.js";

/**
 * What `flatten` and the merges read items from. Primitive strings are excluded, so that text is not split by accident.
 */
export type Part<T = unknown> = (Source<T> | OpenIterator<T>) & object;

/** The type of a part's items. */
export type ItemOfPart<P> = P extends Source<unknown> ? ItemOf<P> : P extends OpenIterator<infer T> ? T : never;

/** Checks a part and opens it. */
export function openPart<T>(name: string, part: Part<T>, openSource: Open = open): AsyncCursor<T> {
  // `flatMap` opens a small array for each item, and the general checks would take longer than reading it.
  if (Array.isArray(part)) {
    handOver(part);
    return openSource(part as T[]);
  }
  if (typeof part === "string")
    fail(TypeError, name, "part", "an iterable object", part, "; write [text] or [...text]");
  const source = asSource(part);
  checkSource(name, source, "part");
  return openSource(source);
}
