import type { Window } from "../../lines/window.js";

/** Finds hits: bytes that make the line which holds them an item. No hit holds a line end. It serves one edge. */
export interface Finder {
  /** How many bytes a hit has, at most. */
  readonly length: number;

  /** The position of the first hit that lies wholly between two positions, or of the last. Negative if there is none. */
  find(window: Window<unknown>, from: number, to: number, back: boolean): number;
}
