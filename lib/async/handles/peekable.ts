import type { AnyValue, Narrowed, Something, Tested } from "../../common/types.js";
import { PEEKABLE } from "../../common/markers/marks.js";
import type { Accepted, PutBack } from "../../common/markers/putBack.js";
import type { Awaitable, OpenIterator, Source } from "../core/types.js";
import type { BalanceOptions } from "./balanceOptions.js";
import { openHandle, type AsyncHandle } from "./iter.js";
import { Lookahead } from "./lookahead.js";
import { Peeker } from "./peeker.js";

/**
 * An {@link AsyncHandle} that can look at items before it takes them. It outlives an error in a callback of its methods.
 * The callback of `attempt` may await the handle at any time. Any other may peek at any time, and that of `nextIfMap`
 * may also read on if it makes its first call before its first `await`. Other calls wait until the method has settled.
 *
 * @category Lookahead
 */
export interface AsyncPeekable<T> extends AsyncHandle<T> {
  /** @hidden */
  readonly [PEEKABLE]: unknown;
  /**
   * Returns how many items have been taken from the front or passed over, less those put back, so it may be negative.
   * A failed `attempt` restores it. It is synchronous, and counts only the calls that have settled.
   *
   * @throws RangeError if that is more than `Number.MAX_SAFE_INTEGER`.
   */
  position(): number;
  /** Gives the next item without taking it. */
  peek(): Promise<T | undefined>;
  /** Tells whether no item is left, which `peek` cannot where `undefined` is an item. */
  isEmpty(): Promise<boolean>;
  /** Gives the item after the next `n` and holds all of them. */
  peekNth(n: number): Promise<T | undefined>;
  /** Gives up to `n` items in a fresh array without taking them. */
  peekChunk(n: number): Promise<T[]>;
  /** Replaces the next item by `f(item)` and gives that. If `f` fails, the item stays. */
  peekMut(f: (item: T) => Awaitable<T>): Promise<T | undefined>;
  /** Pushes an item onto the front, also after the end. A closed handle ignores it. */
  putBack(item: Awaitable<T>): Promise<void>;
  /** Takes the next item if `predicate` accepts it. If `predicate` fails, the item stays. */
  nextIf<S extends T>(predicate: (item: T) => item is S): Promise<S | undefined>;
  nextIf<S>(predicate: (item: unknown) => item is S): Promise<Narrowed<T, S> | undefined>;
  nextIf(predicate: (item: T) => unknown): Promise<T | undefined>;
  /** Takes the next item if it equals `expected`. */
  nextIfEq(expected: T): Promise<T | undefined>;
  /**
   * Takes the next item and gives it to `f`, which returns a value to accept it, nothing to put it back, or
   * `putBack(other)` to leave `other` in its place. If `f` fails, the item is gone.
   */
  nextIfMap<R extends AnyValue>(f: (item: T) => Awaitable<R | PutBack<T>>): Promise<Accepted<Awaited<R>> | undefined>;
  /** Takes one item for each test if each accepts its own, and otherwise nothing. */
  nextIfEach<Tests extends readonly ((item: T) => unknown)[]>(
    ...tests: Tests
  ): Promise<{ -readonly [K in keyof Tests]: Tested<T, Tests[K]> } | undefined>;
  /** Takes the next items if they equal `items`, and otherwise nothing. A string stands for its characters. */
  nextIfSequence(items: Iterable<T>): Promise<T[] | undefined>;
  /** Takes items for as long as `predicate` accepts them. */
  nextWhile<S extends T>(predicate: (item: T) => item is S): Promise<S[]>;
  nextWhile<S>(predicate: (item: unknown) => item is S): Promise<Narrowed<T, S>[]>;
  nextWhile(predicate: (item: T) => unknown): Promise<T[]>;
  /** Passes over items for as long as `predicate` accepts them, and gives how many. It is `nextWhile` without the array. */
  advanceWhile(predicate: (item: T) => unknown): Promise<number>;
  /** Takes the items before the first that `predicate` accepts. */
  nextUntil(predicate: (item: T) => unknown): Promise<T[]>;
  /**
   * Takes everything before the first item that `until` accepts outside all brackets, or before a closer that was
   * never opened, or up to the end. At a wrong or missing closer it rejects with a SyntaxError and takes nothing.
   */
  nextBalanced<K>(options: BalanceOptions<T, K> & { readonly key: (item: T) => Awaitable<K> }): Promise<T[]>;
  nextBalanced(options: BalanceOptions<T>): Promise<T[]>;
  /**
   * Gives `f(handle)`. If that is `null` or `undefined`, or `f` fails, the front is put back as it was. Attempts nest.
   * Every call that is made while `f` is at work counts as part of the attempt.
   */
  attempt<R extends AnyValue>(f: (handle: this) => Awaitable<R>): Promise<Something<Awaited<R>> | undefined>;
}

/**
 * Opens a source as an {@link AsyncPeekable} handle. It also takes a bare `{ next }` iterator.
 *
 * Cost: amortised O(1) for each item. It holds what has been peeked at or put back, and what an `attempt` under way has
 * taken.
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
