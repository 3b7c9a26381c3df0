import { UPPER, type Side } from "./bounds.js";
import { UNCOUNTED } from "./flags.js";
import { SKIPS, type Trait } from "./traits.js";

/** What a cursor returns when it has no item left. Users never see it, so any value can be an item. */
export const END: unique symbol = Symbol();

export type End = typeof END;

/** Without the `typeof`, a JavaScript engine calls its slow, general routine for `===` on each item. */
export function isEnd(item: unknown): item is End {
  return typeof item === "symbol" && item === END;
}

export type Reducer<A, T> = (accumulator: A, item: T) => A;

/**
 * One pass over a sequence. The default methods need only `pull`. A subclass overrides those that it can do better.
 *
 * A cursor promises:
 * - Its constructor pulls nothing and runs no callback.
 * - When it reports its end (`END`, or a short advance), its sources have ended or it has closed them.
 * - From then on it reports the end from both sides, and its bounds are zero.
 *
 * Its owner promises:
 * - To pass `back` only if the cursor has a `BACK_END`, and only a positive safe integer as `n`.
 * - To close it after any error, so a cursor needs no `try`.
 * - To call nothing but `close` after `close`.
 *
 * Subclasses set all their own fields. An assignment in a shared constructor would see every class, and be slow for
 * all.
 */
export abstract class Cursor<T> {
  /** Takes the first item left, or the last if `back` is true. */
  abstract pull(back?: boolean): T | End;

  /** Skips up to `n` items, and returns how many it skipped. */
  advance(n: number, back?: boolean, _uncounted?: boolean): number {
    let passed = 0;
    while (passed < n && !isEnd(this.pull(back))) passed++;
    return passed;
  }

  /** A bound on the items left: a safe integer or Infinity. A stage passes `side` to its source unchanged. */
  bound(side: Side): number {
    return side === UPPER ? Infinity : 0;
  }

  /** Runs no callback and changes nothing. An override calls `super` for each trait that it does not handle. */
  has(trait: Trait): boolean {
    return trait === SKIPS && this.advance !== Cursor.prototype.advance;
  }

  /**
   * Called before the first step, to say that at most `n` more items will be needed from the front. `n` is only a hint,
   * and may exceed the safe integers. A stage that can work out how many items it then needs calls this on its source.
   */
  hintLimit(_n: number): void {}

  /** Closes each source that is still open. */
  close(): void {}

  /** For a cursor that may have a better way to its last items than `wanted.find`. See `tailOf`. */
  tail?(wanted: Tail): Cursor<T> | undefined;

  /** For a cursor that may have a faster way than pulling to take many items. See `chunkOf`. */
  chunk?(n: number, expected: number, back?: boolean): T[] | undefined;

  /**
   * For a cursor that can fold faster than by pulls. It is called on an unread cursor, which is then closed. See
   * `foldAll`.
   */
  fold?<A>(init: A, reducer: Reducer<A, T>): A;
}

/**
 * The request of `last` or `takeLast`. It travels towards the source through each stage that does not look at items.
 */
export interface Tail {
  readonly name: string;
  readonly count: number;
  /** Whether a paged source without a total may search for its end by requesting pages past it. */
  readonly mayProbe?: boolean;
  /** The fallback of `tailOf`: finds the last items with the ordinary methods of `cursor`. */
  find<T>(cursor: Cursor<T>): Cursor<T>;
  /**
   * For a stage that acts when its source ends, such as `onClose`: if `find` reached the end, this makes `stage` reach
   * it.
   */
  catchUp?<T>(stage: Cursor<T>): Cursor<T>;
}

/** Returns a cursor over the last items. It replaces `cursor`, and closes whatever of `cursor` is still open. */
export function tailOf<T>(cursor: Cursor<T>, wanted: Tail): Cursor<T> {
  return cursor.tail?.(wanted) ?? wanted.find(cursor);
}

/** Skips `n` items and takes the next one. `n` may be zero. */
export function nthOf<T>(cursor: Cursor<T>, n: number, back?: boolean): T | End {
  return n > 0 && cursor.advance(n, back, !back && UNCOUNTED) < n ? END : cursor.pull(back);
}

/** `nthOf` with a limit hint, for a reader that needs nothing after that item. */
export function onlyNthOf<T>(cursor: Cursor<T>, n: number): T | End {
  cursor.hintLimit(n + 1);
  return nthOf(cursor, n);
}

/** Converts `END` to `undefined`, for users. */
export function orUndefined<T>(item: T | End): T | undefined {
  return isEnd(item) ? undefined : item;
}
