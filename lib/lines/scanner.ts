import type { End } from "../core/cursor.js";

// What lies in this folder and builds on it does no waiting of its own, so it serves both entries. `W` is the answer
// "not yet": `Wait` in the async entry, and `never` in the main one. Whoever gets it makes the same call again later.

/** Finds items in bytes or in chunks. It keeps the promises of a cursor, but leaves closing to one. */
export interface Scanner<T, W> {
  pull(back?: boolean): T | End | W;

  /**
   * Passes over up to `n` items and tells how many. Zero is the end. After any other count below `n` it may stand in
   * the middle of an item, and must be asked to pass over the rest.
   */
  pass(n: number, back?: boolean): number | W;

  /** How many items are left, if that is known. */
  countLeft?(): number | undefined;
}

/** The bytes of a file or a stream. */
export interface Bytes<W> {
  /** Comes before the first read. Gives the size, or Infinity if they can only be read in order. */
  open(): number | W;

  /**
   * Where there is a size, fills `target` with the bytes at `position`. Otherwise puts some of the next bytes there.
   * Tells how many: zero is the end.
   */
  read(target: Uint8Array, position: number): number | W;
}
