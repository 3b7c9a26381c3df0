import { checkFunction } from "../core/checks.js";
import { isEnd, orUndefined, type End } from "../core/cursor.js";
import { sameValueZero } from "../core/values/equality.js";
import { PEEKABLE } from "../core/values/marks.js";
import { isPutBack, type Accepted, type PutBack } from "../core/values/putBack.js";
import type { AnyValue, Narrowed } from "../core/types.js";
import { openHandle, Stepper, type Handle } from "./iter.js";
import { Lookahead } from "./lookahead.js";

/**
 * A {@link Handle} that can look at items before it takes them.
 *
 * @category Lookahead
 */
export interface Peekable<T> extends Handle<T> {
  /** @hidden */
  readonly [PEEKABLE]: unknown;
  /** Returns the next item without taking it. */
  peek(): T | undefined;
  /** Tells whether no item is left, which `peek` cannot where `undefined` is an item. */
  isEmpty(): boolean;
  /** Takes the next item if `predicate` accepts it. If `predicate` throws, the item stays. */
  nextIf<S extends T>(predicate: (item: T) => item is S): Narrowed<T, S> | undefined;
  nextIf(predicate: (item: T) => unknown): T | undefined;
  /** Takes the next item if it equals `expected`. */
  nextIfEq(expected: T): T | undefined;
  /**
   * Gives the next item to `f`, which returns a value to accept it, nothing to reject it, or `putBack(other)` to
   * reject it and leave `other` in its place. If `f` throws, the item is gone.
   */
  nextIfMap<R extends AnyValue>(f: (item: T) => R | PutBack<T>): Accepted<R> | undefined;
  /** Pushes an item onto the front. A closed handle ignores it. */
  putBack(item: T): void;
}

/**
 * Opens a source as a {@link Peekable} handle.
 *
 * Cost: O(1) for each step. Memory is what has been peeked at or put back.
 *
 * @example
 * const chars = peekable("-5");
 * chars.nextIfEq("-"); // => "-"
 * chars.nextIfEq("-"); // => undefined
 * chars.peek(); // => "5"
 * @category Lookahead
 */
export function peekable<T>(source: Iterable<T> | Iterator<T>): Peekable<T> {
  return new Peeker(new Lookahead(openHandle("peekable", source)));
}

export class Peeker<T> extends Stepper<T> implements Peekable<T> {
  constructor(private readonly lookahead: Lookahead<T>) {
    super(lookahead);
  }

  get [PEEKABLE](): this {
    return this;
  }

  peek(): T | undefined {
    return orUndefined(this.look());
  }

  isEmpty(): boolean {
    return isEnd(this.look());
  }

  nextIf(predicate: (item: T) => unknown): T | undefined {
    checkFunction("nextIf", "predicate", predicate);
    const item = this.look();
    return !isEnd(item) && predicate(item) ? this.next().value : undefined;
  }

  nextIfEq(expected: T): T | undefined {
    return sameValueZero(this.look(), expected) ? this.next().value : undefined;
  }

  nextIfMap<R extends AnyValue>(f: (item: T) => R | PutBack<T>): Accepted<R> | undefined {
    checkFunction("nextIfMap", "f", f);
    const { done, value: item } = this.next();
    if (done) return undefined;
    const result = f(item);
    if (isPutBack(result)) this.putBack(result.value as T);
    else if (result === undefined || result === null) this.putBack(item);
    else return result as Accepted<R>;
    return undefined;
  }

  putBack(item: T): void {
    this.lookahead.putBack(item);
  }

  protected override addBackEnd(name: string): void {
    this.lookahead.addBackEnd(name);
  }

  private look(): T | End {
    return this.guard(() => this.lookahead.peek());
  }
}
