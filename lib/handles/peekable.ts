import type { AnyValue, Narrowed, NoPromise, Something, Tested } from "../common/types.js";
import type { PEEKABLE } from "../common/markers/marks.js";
import type { Accepted, PutBack } from "../common/markers/putBack.js";
import { ArrayCursor } from "../core/cursors/arrayCursor.js";
import { TextCursor } from "../core/cursors/textCursor.js";
import type { BalanceOptions } from "./balanceOptions.js";
import { ArrayFront } from "./indexed/arrayFront.js";
import { TextFront } from "./indexed/textFront.js";
import { TextPeeker } from "./indexed/textPeeker.js";
import { openHandle, type Handle } from "./iter.js";
import { Lookahead } from "./lookahead.js";
import { Peeker } from "./peeker.js";

/** Makes it a type error for any of the tests to return a promise. */
type Synchronous<Tests> = {
  [K in keyof Tests]: Tests[K] extends (item: never) => { then: infer Then }
    ? (item: never) => NoPromise<Then>
    : unknown;
};

/** Makes it a type error for `until` to return a promise. */
interface Until<T, Then> {
  readonly until: (item: T) => NoPromise<Then>;
}

/**
 * A {@link Handle} that can peek at items before it takes them. If a callback of one of its methods throws, the handle
 * stays open. A callback may itself peek at the handle. When no item is left, a callback that expects an item is not
 * called.
 *
 * @category Lookahead
 */
export interface Peekable<T> extends Handle<T> {
  /** @hidden */
  readonly [PEEKABLE]: unknown;
  /**
   * Returns how many items have been taken or skipped from the front, minus those put back. The result can be negative.
   * A failed `attempt` restores the position.
   *
   * @throws RangeError if the position is above `Number.MAX_SAFE_INTEGER`.
   */
  position(): number;
  /** Returns the next item without taking it. */
  peek(): T | undefined;
  /** Returns whether no item is left. Unlike `peek`, it works when `undefined` can be an item. */
  isEmpty(): boolean;
  /** Returns the item at index `n` without taking it, and buffers the items up to it. `peekNth(0)` is `peek()`. */
  peekNth(n: number): T | undefined;
  /** Returns up to `n` items in a fresh array without taking them. */
  peekChunk(n: number): T[];
  /** Replaces the next item with `f(item)`, and returns the replacement. If `f` throws, the item stays. */
  peekMut(f: (item: T) => T): T | undefined;
  /** Pushes an item onto the front, even after the source has ended. A closed handle ignores the call. */
  putBack(item: T): void;
  /** Takes the next item if `predicate` accepts it. If `predicate` throws, the item stays. */
  nextIf<S extends T>(predicate: (item: T) => item is S): S | undefined;
  nextIf<S>(predicate: (item: unknown) => item is S): Narrowed<T, S> | undefined;
  nextIf<Then = never>(predicate: (item: T) => NoPromise<Then>): T | undefined;
  /** Takes the next item if it equals `expected`. */
  nextIfEq(expected: T): T | undefined;
  /**
   * Takes the next item and calls `f` with it. If `f` returns a value, `nextIfMap` returns that value. If `f` returns
   * `null` or `undefined`, the item is put back. If `f` returns `putBack(other)`, `other` is put back instead. If `f`
   * throws, the item is lost.
   */
  nextIfMap<R extends AnyValue>(f: (item: T) => R | PutBack<T>): Accepted<R> | undefined;
  /**
   * Takes one item for each test, if every test accepts its item. Otherwise it takes nothing, and peeks no further than
   * the first item that fails.
   */
  nextIfEach<Tests extends readonly ((item: T) => unknown)[]>(
    ...tests: Tests & Synchronous<Tests>
  ): { -readonly [K in keyof Tests]: Tested<T, Tests[K]> } | undefined;
  /**
   * Takes the next items if they equal `items`, and otherwise takes nothing. A string is matched character by
   * character.
   */
  nextIfSequence(items: Iterable<T>): T[] | undefined;
  /**
   * Takes items while `predicate` accepts them. If `predicate` throws, the current item stays, and the items already
   * taken are lost.
   */
  nextWhile<S extends T>(predicate: (item: T) => item is S): S[];
  nextWhile<S>(predicate: (item: unknown) => item is S): Narrowed<T, S>[];
  nextWhile<Then = never>(predicate: (item: T) => NoPromise<Then>): T[];
  /** Skips items while `predicate` accepts them, and returns how many. It is `nextWhile` without the array. */
  advanceWhile<Then = never>(predicate: (item: T) => NoPromise<Then>): number;
  /** Takes the items before the first one that `predicate` accepts. It is `nextWhile` with the opposite test. */
  nextUntil<Then = never>(predicate: (item: T) => NoPromise<Then>): T[];
  /**
   * Takes the items before the first one that `until` accepts outside all brackets. It also stops before a closing
   * bracket that was never opened, and at the end of the source. If it throws, it takes nothing.
   *
   * @throws SyntaxError if a closing bracket is wrong or missing.
   */
  nextBalanced<K, Then = never>(options: BalanceOptions<T, K> & Until<T, Then> & { readonly key: (item: T) => K }): T[];
  nextBalanced<Then = never>(options: BalanceOptions<T> & Until<T, Then>): T[];
  /**
   * Calls `f(handle)` and returns the result. If `f` returns `null` or `undefined`, or throws, the front of the handle
   * is restored. Steps from the back and closing are not undone. Attempts can be nested. Until the outermost attempt
   * ends, the handle buffers every item that leaves the front, so even skipped items are produced. Over a string or an
   * array, it only moves an index.
   */
  attempt<R extends AnyValue>(f: (handle: this) => R): Something<R> | undefined;
  /** Returns the last item without taking it. */
  peekBack(): T | undefined;
  /** Takes the last item if `predicate` accepts it. */
  nextBackIf<S extends T>(predicate: (item: T) => item is S): S | undefined;
  nextBackIf<S>(predicate: (item: unknown) => item is S): Narrowed<T, S> | undefined;
  nextBackIf<Then = never>(predicate: (item: T) => NoPromise<Then>): T | undefined;
  /** Takes the last item if it equals `expected`. */
  nextBackIfEq(expected: T): T | undefined;
  /** Takes items from the back while `predicate` accepts them, and returns them in the source's order. */
  nextBackWhile<S extends T>(predicate: (item: T) => item is S): S[];
  nextBackWhile<S>(predicate: (item: unknown) => item is S): Narrowed<T, S>[];
  nextBackWhile<Then = never>(predicate: (item: T) => NoPromise<Then>): T[];
  /** Takes the first and the last item if `predicate` accepts them. With fewer than two items, it takes nothing. */
  nextFrontBackIf<Then = never>(predicate: (front: T, back: T) => NoPromise<Then>): [front: T, back: T] | undefined;
  /**
   * Takes the first and the last item if they equal `front` and `back`. With fewer than two items, it takes nothing.
   */
  nextFrontBackIfEq(front: T, back: T): [front: T, back: T] | undefined;
}

/**
 * The {@link Peekable} handle of a string. It also tracks its offset in the text, and can match a regular expression at
 * that offset.
 *
 * @category Lookahead
 */
export interface TextPeekable extends Peekable<string> {
  /**
   * Returns the index of the next item in the string, so `text.slice(start, chars.offset())` is the text taken since
   * `start`. `putBack` subtracts its item's length from the offset. A failed `attempt` restores the offset.
   */
  offset(): number;
  /**
   * Takes and returns the text that `pattern` matches at the current offset, or returns `undefined` if there is no
   * match. Do not start the pattern with `^`, which matches the start of the whole text. The flags `g` and `y` make no
   * difference, and `lastIndex` is not changed. A match that ends inside a surrogate pair takes the whole pair.
   *
   * @throws Error if `putBack` or `peekMut` has left an item at the front that differs from the text at that offset.
   */
  nextMatch(pattern: RegExp): string | undefined;
  /**
   * Returns the line and the column of `offset`, which defaults to the offset of the next item. Both start at 1. A line
   * ends at LF, CRLF or CR, and columns count UTF-16 units, as in editors.
   *
   * @throws RangeError if `offset` is outside the text.
   */
  location(offset?: number): { line: number; column: number };
}

/**
 * Opens a source as a {@link Peekable} handle, or a string as a {@link TextPeekable}. The source may also be a bare
 * `{ next }` iterator.
 *
 * Cost: amortised O(1) for each item. Over a string or an array, it buffers only the items that were put back. Over
 * other sources, it also buffers the items that were peeked at, and those that a running `attempt` has taken. Without a
 * back end, the first peek or step from the back buffers all remaining items.
 *
 * @throws TypeError if `source` is neither iterable nor an iterator.
 * @example
 * const chars = peekable("-42  ->x");
 * chars.nextIfEq("-"); // => "-"
 * chars.nextMatch(/\d+/); // => "42"
 * chars.advanceWhile((char) => char === " "); // => 2
 * chars.nextIfSequence("->"); // => ["-", ">"]
 * chars.peek(); // => "x"
 * @category Lookahead
 */
export function peekable<T, S = unknown>(
  source: S & (Iterable<T> | Iterator<T>),
): S extends string ? Extract<TextPeekable, Peekable<T>> : Peekable<T>;
// Overloads would lose `T` in `pipe(items, peekable)`. `Extract` keeps `T` when `S` is a caller's type parameter.
export function peekable<T>(source: Iterable<T> | Iterator<T>): unknown {
  const cursor = openHandle("peekable", source);
  if (cursor instanceof TextCursor) return new TextPeeker(new TextFront(cursor));
  // A subclass, such as the meter of `explain`, must see each read.
  if (cursor instanceof ArrayCursor && cursor.constructor === ArrayCursor) return new Peeker(new ArrayFront(cursor));
  return new Peeker(new Lookahead(cursor));
}
