import { UPPER, type Side } from "./bounds.js";
import { UNCOUNTED } from "./flags.js";
import { SKIPS, type Trait } from "./traits.js";

/** What a cursor gives in place of an item once it has none. No user ever sees it, so any value can be an item. */
export const END: unique symbol = Symbol();

export type End = typeof END;

/** Without the `typeof`, an engine calls its general routine for `===` on each item. */
export function isEnd(item: unknown): item is End {
  return typeof item === "symbol" && item === END;
}

export type Reducer<A, T> = (accumulator: A, item: T) => A;

/**
 * One pass over a sequence. The defaults are the plain behaviour; a subclass overrides what it does better.
 *
 * A cursor promises:
 * - Its constructor pulls nothing and runs no callback.
 * - When it reports its end (`END`, or a short advance), its sources have ended or it has closed them.
 * - From then on it reports the end from both sides, and its bounds are zero.
 *
 * Its owner promises:
 * - To pass `back` only if it has a `BACK_END`, and as `n` only a positive safe integer.
 * - To close it after any error, so a cursor needs no `try`.
 * - To call nothing but `close` after `close`.
 *
 * Subclasses set all their own fields: a store in a shared constructor would see every class, and be slow for all.
 */
export abstract class Cursor<T> {
  /** Takes the first item left, or the last. */
  abstract pull(back?: boolean): T | End;

  /** Passes over up to `n` items and returns how many. */
  advance(n: number, back?: boolean, _uncounted?: boolean): number {
    let passed = 0;
    while (passed < n && !isEnd(this.pull(back))) passed++;
    return passed;
  }

  /** A bound on the items left: a safe integer or Infinity. A stage hands `side` on as it got it. */
  bound(side: Side): number {
    return side === UPPER ? Infinity : 0;
  }

  /** Runs no callback and changes nothing. An override leaves to `super` each trait that it has no answer for. */
  has(trait: Trait): boolean {
    return trait === SKIPS && this.advance !== Cursor.prototype.advance;
  }

  /**
   * Hears, before its first step, that at most `n` more items will be wanted from the front. It is advice, and may be
   * more than a safe integer. A stage that can work out what it then needs tells its source.
   */
  hintLimit(_n: number): void {}

  /** Closes each source that is still open. */
  close(): void {}

  /** For a cursor that may have a better way to its last items than `wanted.find`. See `tailOf`. */
  tail?(wanted: Tail): Cursor<T> | undefined;

  /** For a cursor that may have a faster way than pulling to take many items. See `chunkOf`. */
  chunk?(n: number, expected: number, back?: boolean): T[] | undefined;

  /** The same for handing over all its items, one by one. It is unread before, and closed after. See `foldAll`. */
  fold?<A>(init: A, reducer: Reducer<A, T>): A;
}

/** What `last` or `takeLast` wants. It goes towards the source through each stage that looks at no item. */
export interface Tail {
  readonly name: string;
  readonly count: number;
  /** Whether a paged source without a total may look for its end, by asking for parts past it. */
  readonly mayProbe?: boolean;
  /** Gives what `tailOf` does, by the plain methods of `cursor`. */
  find<T>(cursor: Cursor<T>): Cursor<T>;
  /** For a stage on the way that acts when its source ends, as `onClose` does: if `find` got that far, so does this. */
  catchUp?<T>(stage: Cursor<T>): Cursor<T>;
}

/** Gives a cursor over the last items, which takes the place of this one and closes what is still open of it. */
export function tailOf<T>(cursor: Cursor<T>, wanted: Tail): Cursor<T> {
  return cursor.tail?.(wanted) ?? wanted.find(cursor);
}

/** Takes the item after the next `n`, where `n` may be zero. */
export function nthOf<T>(cursor: Cursor<T>, n: number, back?: boolean): T | End {
  return n > 0 && cursor.advance(n, back, !back && UNCOUNTED) < n ? END : cursor.pull(back);
}

/** The same, for a reader that wants nothing after that item. */
export function onlyNthOf<T>(cursor: Cursor<T>, n: number): T | End {
  cursor.hintLimit(n + 1);
  return nthOf(cursor, n);
}

/** Gives "no item" its public spelling. */
export function orUndefined<T>(item: T | End): T | undefined {
  return isEnd(item) ? undefined : item;
}
