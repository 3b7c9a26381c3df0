// Names for the flags that a cursor's methods take.
export const BACK = true;
export const SIZED = true;

/** Which bound on the items left is wanted. */
export type Side = typeof LOWER | typeof UPPER | typeof LOWER_WITHOUT_SCAN | typeof LOWER_WITHOUT_CALLBACK;

export const LOWER = 0;
export const UPPER = 1;
/** A lower bound that may be loose where the tight one takes work, as in a long string. */
export const LOWER_WITHOUT_SCAN = 2;
/** A lower bound that may be loose where the tight one takes a callback, as in `rangeOf`. */
export const LOWER_WITHOUT_CALLBACK = 3;

const sentinel: unique symbol = Symbol();

export type End = typeof sentinel;

/** What a cursor gives in place of an item once it has none. No user ever sees it, so any value can be an item. */
export const END: End = sentinel;

/** Engines fold this module's own constant into a pointer comparison, which they do not for `=== END` elsewhere. */
export function isEnd(item: unknown): item is End {
  return item === sentinel;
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
 * - To pass `back` only if `hasBack()`, and as `n` only a positive safe integer.
 * - To close it after any error, so a cursor needs no `try`.
 * - To call nothing but `close` after `close`.
 *
 * Subclasses set all their own fields: a store in a shared constructor would see every class, and be slow for all.
 */
export abstract class Cursor<T> {
  /** Takes the first item left, or the last. */
  abstract pull(back?: boolean): T | End;

  /** Passes over up to `n` items and returns how many. */
  advance(n: number, back?: boolean): number {
    let passed = 0;
    while (passed < n && !isEnd(this.pull(back))) passed++;
    return passed;
  }

  /** A bound on the items left: a safe integer or Infinity. A stage hands `side` on as it got it. */
  bound(side: Side): number {
    return side === UPPER ? Infinity : 0;
  }

  /** Whether it has a back end and, if `sized`, an exact size too. Runs no callback. */
  hasBack(_sized?: boolean): boolean {
    return false;
  }

  /**
   * Whether it would be noticed if items were left unread: by a callback that must see each, or by the owner of a lent
   * iterator. Then `last` and `takeLast` read forward. A `Stage` answers as its source does.
   */
  isWatched(): boolean {
    return false;
  }

  /**
   * Whether its back end comes through a stage such as `chunks`, before and after which callbacks see the items front to
   * back. See `offersBack`. A `Stage` answers as its source does.
   */
  prefersFront(): boolean {
    return false;
  }

  /** Closes each source that is still open. */
  close(): void {}

  /** For a cursor that can find its last item unseen without knowing its size. See `lastOf`. */
  pullLast?(): T | End;

  /** For a cursor that only maps its source's items, unseen: the same mapping over a part of that source. */
  over?(narrow: <S>(source: Cursor<S>) => Cursor<S>): Cursor<T>;

  /** For a cursor with a faster way than pulling to hand over all its items. It is unread before, and closed after. */
  fold?<A>(init: A, reducer: Reducer<A, T>): A;
}

/** Takes the item after the next `n`, where `n` may be zero. */
export function nthOf<T>(cursor: Cursor<T>, n: number, back?: boolean): T | End {
  return n > 0 && cursor.advance(n, back) < n ? END : cursor.pull(back);
}

/** Gives "no item" its public spelling. */
export function orUndefined<T>(item: T | End): T | undefined {
  return isEnd(item) ? undefined : item;
}
