import type { Cursor, End } from "../core/cursor.js";

/** Puts back an item that was taken on trial, or `other` in its place. */
export type Undo<T> = (other: T | End) => void;

/** The cursor behind a `peekable` handle. Unlike other cursors, it may be used after `close`, and is then empty. */
export interface Front<T> extends Cursor<T> {
  /** The items taken from the front, less those put back. */
  readonly position: number;
  /** The item after the next `n`. */
  peek(n: number): T | End;
  /** The last item. It needs `addBackEnd` first, as do steps from the back. */
  peekBack(): T | End;
  /** Buffers the rest of the source if that has no back end. */
  addBackEnd(name: string): void;
  putBack(item: T): void;
  /** Replaces the next item, which has been peeked at. */
  replace(item: T): void;
  /** Takes an item that has been peeked at. */
  takeOnTrial(): Undo<T>;
  /** Returns `f()`, and restores the front if that is nothing or throws. */
  attempt<R>(f: () => R): R | undefined;
}
