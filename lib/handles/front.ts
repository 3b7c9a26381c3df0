import type { Cursor, End } from "../core/cursor.js";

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
  /** `nextIfMap` for an item that has been peeked at. It pulls nothing, so any error is `f`'s. */
  offer(f: (item: T) => unknown): unknown;
  /** Takes an item that has been peeked at, and returns the function that undoes that. */
  takeOnTrial(): () => void;
  /** Returns `f()`, and restores the front if that is nothing or throws. */
  attempt<R>(f: () => R): R | undefined;
}
