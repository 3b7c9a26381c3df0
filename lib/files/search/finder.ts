import type { Window } from "../../lines/window.js";

/**
 * Finds hits: byte sequences that select the line containing them. A hit never includes a line end. Each edge needs its
 * own finder.
 */
export interface Finder {
  /** The maximum length of a hit, in bytes. */
  readonly length: number;

  /** The position of the first hit (or with `back`, the last) wholly between `from` and `to`. Negative if none. */
  find(window: Window<unknown>, from: number, to: number, back: boolean): number;
}
