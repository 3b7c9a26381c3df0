import { MAX_COUNT } from "./checks.js";
import type { Cursor } from "./cursor.js";
import { Sieve } from "./cursors/sieve.js";
import { checkFits } from "./exhaust.js";

/**
 * Takes up to `n` items into a new array, as that many pulls would.
 *
 * @param expected How many there will probably be. Making an array at its size is far cheaper than growing it.
 */
export function chunkOf<T>(cursor: Cursor<T>, n: number, expected: number, back?: boolean): T[] {
  return cursor.chunk?.(n, expected, back) ?? new Sieve(cursor).chunk(n, expected, back);
}

/** Reads the rest into an array. */
export function drain<T>(cursor: Cursor<T>, name: string): T[] {
  return chunkOf(cursor, MAX_COUNT, checkFits(name, cursor));
}
