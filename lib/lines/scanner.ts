import type { End } from "../core/cursor.js";

// The code in this folder, and the code built on it, never waits, so it serves both entries. The type `W` means "not
// yet": it is `Wait` in the async entry, and `never` in the main entry. A caller that receives it repeats the call
// later.

/** Finds items in bytes or chunks. It follows the cursor contract, but leaves closing to the cursor that wraps it. */
export interface Scanner<T, W> {
  pull(back?: boolean): T | End | W;

  /**
   * Skips up to `n` items and returns how many. Zero means the end. After any other count below `n`, the scanner may be
   * in the middle of an item, so the caller must call `pass` again for the rest.
   */
  pass(n: number, back?: boolean): number | W;

  /** How many items are left, if that is known. */
  countLeft?(): number | undefined;
}

/** The bytes of a file or a stream. */
export interface Bytes<W> {
  /** Call it before the first read. Returns the size, or Infinity if the bytes can only be read in order. */
  open(): number | W;

  /**
   * If the input has a size, fills `target` with the bytes at `position`. Otherwise reads some of the next bytes into
   * `target`. Returns the number of bytes read, which is zero at the end.
   */
  read(target: Uint8Array, position: number): number | W;
}
