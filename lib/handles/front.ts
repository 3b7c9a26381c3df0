import type { Cursor, End } from "../core/cursor.js";

/** Puts back an item that was taken on trial. If `other` is not `END`, puts that back instead. */
export type Undo<T> = (other: T | End) => void;

/** The cursor behind a `peekable` handle. Unlike other cursors, it may be used after `close`, and is then empty. */
export interface Front<T> extends Cursor<T> {
  /** How many items were taken from the front, minus those put back. */
  readonly position: number;
  /** Returns the item at index `n`, without taking it. */
  peek(n: number): T | End;
  /** Returns the last item, without taking it. Call `addBackEnd` first, as before any step from the back. */
  peekBack(): T | End;
  /** Buffers the rest of the source if that has no back end. */
  addBackEnd(name: string): void;
  putBack(item: T): void;
  /** Replaces the next item, which has been peeked at. */
  replace(item: T): void;
  /** Takes the next item, which must have been peeked at, and returns a function that puts it back. */
  takeOnTrial(): Undo<T>;
  /** Returns `f()`. Restores the front if `f` returns `null` or `undefined`, or throws. */
  attempt<R>(f: () => R): R | undefined;
}
