import { ArrayCursor } from "./cursors/arrayCursor.js";
import type { Cursor } from "./cursor.js";
import { ForeignCursor } from "./cursors/foreignCursor.js";
import type { Plan } from "./plan.js";
import { Reader } from "./reader.js";
import { TextCursor } from "./cursors/textCursor.js";

export type Open = <T>(source: Iterable<T>) => Cursor<T>;

/**
 * Makes the cursor for one pass. It has no effect but through `open`, because `preview` also calls it, with an
 * `open` that leaves foreign iterables alone.
 */
export type MakeCursor<T, U> = (source: Iterable<T>, open: Open) => Cursor<U>;

/** What every source and stage returns: a recipe for cursors, with no state of its own. */
export class Pipeline<T, U> implements Iterable<U> {
  constructor(
    readonly make: MakeCursor<T, U>,
    readonly source: Iterable<T>,
    readonly plan?: Plan,
  ) {}

  [Symbol.iterator](): Iterator<U> {
    return new Reader(open(this));
  }
}

/**
 * Makes a source: a pipeline that reads no other iterable.
 *
 * The default parameter keeps this from being a bare forwarding call. The minifier of webpack 5.114 inlines those, and
 * then loses a call inside the function that they were given.
 */
export function fromCursor<T>(make: () => Cursor<T>, nothing = ""): Iterable<T> {
  return new Pipeline(make, nothing);
}

/** What a pipeline reads besides its `source`, as `zip` and `chain` do. */
export function othersOf({ plan }: { readonly plan?: Plan }): readonly Iterable<unknown>[] | undefined {
  return Array.isArray(plan?.[1]) ? (plan[1] as Iterable<unknown>[]) : undefined;
}

export function open<T>(source: Iterable<T>): Cursor<T> {
  if (source instanceof Pipeline) return source.make(source.source, open) as Cursor<T>;
  return openBuiltIn(source) ?? new ForeignCursor(source[Symbol.iterator]());
}

/** Opens a built-in collection whose way of iterating is not overridden. Nobody can observe that. */
export function openBuiltIn<T>(source: Iterable<T>): Cursor<T> | undefined {
  const method: unknown = source[Symbol.iterator];
  // `readsByIndex`, written out: the call would cost every bundle bytes that it does not have.
  if (method === Array.prototype.values || method === Int8Array.prototype.values) return new ArrayCursor(source as T[]);
  if (method === String.prototype[Symbol.iterator])
    return new TextCursor(source as never) as Cursor<string> as Cursor<T>;
  if (method === Set.prototype.values || method === Map.prototype.entries) {
    return new ForeignCursor(source[Symbol.iterator](), source as Set<T>);
  }
  return undefined;
}

/** Whether a source with this `[Symbol.iterator]` gets an `ArrayCursor`, for code that can then do without one. */
export function readsByIndex(method: unknown): boolean {
  return method === Array.prototype.values || method === Int8Array.prototype.values;
}
