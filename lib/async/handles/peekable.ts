import type { AnyValue, Narrowed, Something, Tested } from "../../common/types.js";
import { PEEKABLE } from "../../common/markers/marks.js";
import type { Accepted, PutBack } from "../../common/markers/putBack.js";
import type { Awaitable, OpenIterator, Source } from "../core/types.js";
import type { BalanceOptions } from "./balanceOptions.js";
import { openHandle, type AsyncHandle } from "./iter.js";
import { Lookahead } from "./lookahead.js";
import { Peeker } from "./peeker.js";

/**
 * An {@link AsyncHandle} that can look at items before it takes them. If a callback of one of its methods fails, the
 * handle stays open.
 *
 * Any callback may peek at the handle at any time, and the callback of `attempt` may make any call. The callback of
 * `nextIfMap` may also take items, if it first uses the handle before its first `await`. Any other call that a callback
 * makes after its first `await` waits until the method has settled, so the callback must not await that call.
 *
 * @category Lookahead
 */
export interface AsyncPeekable<T> extends AsyncHandle<T> {
  /** @hidden */
  readonly [PEEKABLE]: unknown;
  /**
   * Returns how many items have been taken or skipped, minus those put back, so it may be negative. A failed `attempt`
   * restores the position. `position` is synchronous, and counts only the calls that have settled.
   *
   * @throws RangeError if the position is more than `Number.MAX_SAFE_INTEGER`.
   */
  position(): number;
  /** Returns the next item without taking it. */
  peek(): Promise<T | undefined>;
  /** Returns whether no item is left. Unlike `peek`, it can tell the end from an item that is `undefined`. */
  isEmpty(): Promise<boolean>;
  /** Returns the item after the next `n` without taking any. The handle buffers all of them. */
  peekNth(n: number): Promise<T | undefined>;
  /** Returns up to `n` items in a fresh array without taking them. */
  peekChunk(n: number): Promise<T[]>;
  /** Replaces the next item with `f(item)` and returns the new item. If `f` fails, the old item stays. */
  peekMut(f: (item: T) => Awaitable<T>): Promise<T | undefined>;
  /** Pushes an item onto the front, even after the end. A closed handle ignores the item. */
  putBack(item: Awaitable<T>): Promise<void>;
  /** Takes the next item if `predicate` accepts it. If `predicate` fails, the item stays. */
  nextIf<S extends T>(predicate: (item: T) => item is S): Promise<S | undefined>;
  nextIf<S>(predicate: (item: unknown) => item is S): Promise<Narrowed<T, S> | undefined>;
  nextIf(predicate: (item: T) => unknown): Promise<T | undefined>;
  /** Takes the next item if it equals `expected`. */
  nextIfEq(expected: T): Promise<T | undefined>;
  /**
   * Takes the next item and calls `f` with it. `f` returns a value to accept the item, `null` or `undefined` to put it
   * back, or `putBack(other)` to leave `other` in its place. If `f` fails, the item is lost.
   */
  nextIfMap<R extends AnyValue>(f: (item: T) => Awaitable<R | PutBack<T>>): Promise<Accepted<Awaited<R>> | undefined>;
  /** Takes one item for each test if every test accepts its item. Otherwise it takes nothing. */
  nextIfEach<Tests extends readonly ((item: T) => unknown)[]>(
    ...tests: Tests
  ): Promise<{ -readonly [K in keyof Tests]: Tested<T, Tests[K]> } | undefined>;
  /** Takes the next items if they equal `items`, and otherwise nothing. A string is compared character by character. */
  nextIfSequence(items: Iterable<T>): Promise<T[] | undefined>;
  /** Takes items for as long as `predicate` accepts them. */
  nextWhile<S extends T>(predicate: (item: T) => item is S): Promise<S[]>;
  nextWhile<S>(predicate: (item: unknown) => item is S): Promise<Narrowed<T, S>[]>;
  nextWhile(predicate: (item: T) => unknown): Promise<T[]>;
  /**
   * Skips items for as long as `predicate` accepts them, and returns how many. Unlike `nextWhile`, it builds no array.
   */
  advanceWhile(predicate: (item: T) => unknown): Promise<number>;
  /** Takes the items before the first that `predicate` accepts. */
  nextUntil(predicate: (item: T) => unknown): Promise<T[]>;
  /**
   * Takes the items before the first one that `until` accepts outside all brackets. It also stops before a closing
   * bracket that was never opened, and at the end. If a closing bracket is wrong or missing, it rejects with a
   * SyntaxError and takes nothing.
   */
  nextBalanced<K>(options: BalanceOptions<T, K> & { readonly key: (item: T) => Awaitable<K> }): Promise<T[]>;
  nextBalanced(options: BalanceOptions<T>): Promise<T[]>;
  /**
   * Calls `f(handle)` and returns the result. If the result is `null` or `undefined`, or `f` fails, the handle is
   * restored to where it was. Attempts can be nested. Every call made while `f` is pending counts as part of the
   * attempt.
   */
  attempt<R extends AnyValue>(f: (handle: this) => Awaitable<R>): Promise<Something<Awaited<R>> | undefined>;
}

/**
 * Opens a source as an {@link AsyncPeekable} handle. It also accepts a bare `{ next }` iterator.
 *
 * Cost: amortised O(1) for each item. The handle buffers the items that were peeked at or put back, and those that a
 * running `attempt` has taken.
 *
 * @example
 * const chars = peekable("-42");
 * await chars.nextIfEq("-"); // => "-"
 * await chars.peek(); // => "4"
 */
export function peekable<T>(source: Source<T> | OpenIterator<T>): AsyncPeekable<T> {
  return handleOn(new Lookahead(openHandle("peekable", source)));
}

export function handleOn<T>(front: Lookahead<T>): AsyncPeekable<T> {
  return new Peeker(front) as AsyncPeekable<T>;
}
