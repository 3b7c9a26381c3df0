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

/** Refuses each test that returns a promise. */
type Synchronous<Tests> = {
  [K in keyof Tests]: Tests[K] extends (item: never) => { then: infer Then }
    ? (item: never) => NoPromise<Then>
    : unknown;
};

/** Refuses an `until` that returns a promise. */
interface Until<T, Then> {
  readonly until: (item: T) => NoPromise<Then>;
}

/**
 * A {@link Handle} that can look at items before it takes them. It outlives an error in a callback of its methods, and
 * such a callback may itself peek. One that takes an item is not called at the end.
 *
 * @category Lookahead
 */
export interface Peekable<T> extends Handle<T> {
  /** @hidden */
  readonly [PEEKABLE]: unknown;
  /**
   * Returns how many items have been taken from the front or passed over, less those put back, so it may be negative.
   * A failed `attempt` restores it.
   *
   * @throws RangeError if that is more than `Number.MAX_SAFE_INTEGER`.
   */
  position(): number;
  /** Returns the next item without taking it. */
  peek(): T | undefined;
  /** Tells whether no item is left, which `peek` cannot where `undefined` is an item. */
  isEmpty(): boolean;
  /** Returns the item after the next `n` and holds all of them. `peekNth(0)` is `peek()`. */
  peekNth(n: number): T | undefined;
  /** Returns up to `n` items in a fresh array without taking them. */
  peekChunk(n: number): T[];
  /** Replaces the next item by `f(item)` and returns that. If `f` throws, the item stays. */
  peekMut(f: (item: T) => T): T | undefined;
  /** Pushes an item onto the front, also after the end. A closed handle ignores it. */
  putBack(item: T): void;
  /** Takes the next item if `predicate` accepts it. If `predicate` throws, the item stays. */
  nextIf<S extends T>(predicate: (item: T) => item is S): S | undefined;
  nextIf<S>(predicate: (item: unknown) => item is S): Narrowed<T, S> | undefined;
  nextIf<Then = never>(predicate: (item: T) => NoPromise<Then>): T | undefined;
  /** Takes the next item if it equals `expected`. */
  nextIfEq(expected: T): T | undefined;
  /**
   * Takes the next item and gives it to `f`, which returns a value to accept it, nothing to put it back, or
   * `putBack(other)` to leave `other` in its place. If `f` throws, the item is gone.
   */
  nextIfMap<R extends AnyValue>(f: (item: T) => R | PutBack<T>): Accepted<R> | undefined;
  /** Takes one item for each test if each accepts its own, and otherwise nothing. It stops looking at a refusal. */
  nextIfEach<Tests extends readonly ((item: T) => unknown)[]>(
    ...tests: Tests & Synchronous<Tests>
  ): { -readonly [K in keyof Tests]: Tested<T, Tests[K]> } | undefined;
  /** Takes the next items if they equal `items`, and otherwise nothing. A string stands for its characters. */
  nextIfSequence(items: Iterable<T>): T[] | undefined;
  /** Takes items for as long as `predicate` accepts them. If it throws, that item stays and those before are gone. */
  nextWhile<S extends T>(predicate: (item: T) => item is S): S[];
  nextWhile<S>(predicate: (item: unknown) => item is S): Narrowed<T, S>[];
  nextWhile<Then = never>(predicate: (item: T) => NoPromise<Then>): T[];
  /** Passes over items for as long as `predicate` accepts them, and returns how many. It is `nextWhile` without the array. */
  advanceWhile<Then = never>(predicate: (item: T) => NoPromise<Then>): number;
  /** Takes the items before the first that `predicate` accepts. It is `nextWhile` with the opposite test. */
  nextUntil<Then = never>(predicate: (item: T) => NoPromise<Then>): T[];
  /**
   * Takes everything before the first item that `until` accepts outside all brackets, or before a closer that was
   * never opened, or up to the end. If it throws, it takes nothing.
   *
   * @throws SyntaxError at a wrong or missing closer.
   */
  nextBalanced<K, Then = never>(options: BalanceOptions<T, K> & Until<T, Then> & { readonly key: (item: T) => K }): T[];
  nextBalanced<Then = never>(options: BalanceOptions<T> & Until<T, Then>): T[];
  /**
   * Returns `f(handle)`. If that is `null` or `undefined`, or `f` throws, the front is put back as it was; steps from
   * the back and closing are not undone. Attempts nest. Until the outermost ends, the handle holds every item that
   * leaves the front, so an advance produces the items that it passes. A string or an array needs neither.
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
  /** `nextWhile` from the back. The run comes in the source's order. */
  nextBackWhile<S extends T>(predicate: (item: T) => item is S): S[];
  nextBackWhile<S>(predicate: (item: unknown) => item is S): Narrowed<T, S>[];
  nextBackWhile<Then = never>(predicate: (item: T) => NoPromise<Then>): T[];
  /** Takes the first and the last item if there are two and `predicate` accepts them, and otherwise nothing. */
  nextFrontBackIf<Then = never>(predicate: (front: T, back: T) => NoPromise<Then>): [front: T, back: T] | undefined;
  /** Takes the first and the last item if there are two and they equal `front` and `back`, and otherwise nothing. */
  nextFrontBackIfEq(front: T, back: T): [front: T, back: T] | undefined;
}

/**
 * The {@link Peekable} of a string. It also knows where it is in the text, and can match a regular expression there.
 *
 * @category Lookahead
 */
export interface TextPeekable extends Peekable<string> {
  /**
   * Returns the index of the next item in the string, so `text.slice(start, chars.offset())` is what was taken since
   * `start`. `putBack` subtracts its item's length, and a failed `attempt` restores it.
   */
  offset(): number;
  /**
   * Takes and returns the text that `pattern` matches at the front, or returns `undefined`. Write no `^`: it stands for
   * the start of the whole text. The flags `g` and `y` make no difference, and `lastIndex` is left alone. A match that
   * ends inside a surrogate pair takes the whole pair.
   *
   * @throws Error if the handle holds an item from `putBack` or `peekMut` that the text does not have at that place.
   */
  nextMatch(pattern: RegExp): string | undefined;
  /**
   * Returns the line and the column of `offset`, or of the next item. Both start at 1. A line ends at LF, CRLF or CR,
   * and columns count UTF-16 units, as in editors.
   *
   * @throws RangeError if `offset` is outside the text.
   */
  location(offset?: number): { line: number; column: number };
}

/**
 * Opens a source as a {@link Peekable} handle, or a string as a {@link TextPeekable}. It also takes a bare `{ next }`
 * iterator.
 *
 * Cost: amortised O(1) for each item. Over a string or an array it holds only what was put back. Over other sources it
 * also holds what was peeked at, and what an `attempt` under way has taken. Without a back end, the first look or step
 * from the back buffers the rest.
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
// Overloads would lose `T` in `pipe(items, peekable)`. `Extract` keeps it where `S` is a caller's type parameter.
export function peekable<T>(source: Iterable<T> | Iterator<T>): unknown {
  const cursor = openHandle("peekable", source);
  if (cursor instanceof TextCursor) return new TextPeeker(new TextFront(cursor));
  // A subclass, such as the meter of `explain`, must see each read.
  if (cursor instanceof ArrayCursor && cursor.constructor === ArrayCursor) return new Peeker(new ArrayFront(cursor));
  return new Peeker(new Lookahead(cursor));
}
