import type { Window } from "../../lines/window.js";
import type { Finder } from "./finder.js";

/**
 * Finds the nearest hit of several finders. It tracks each finder's progress, so that a finder with rare hits does not
 * search the same bytes again after each hit of another.
 */
export class AnyOf implements Finder {
  readonly length: number;
  /** For each finder: no hit starts between the edge and here. */
  private readonly sifted: (number | undefined)[] = [];

  constructor(private readonly finders: readonly Finder[]) {
    this.length = Math.max(...finders.map(({ length }) => length));
  }

  find(window: Window<unknown>, from: number, to: number, back: boolean): number {
    let nearest = -1;
    this.finders.forEach((finder, index) => {
      const sifted = this.sifted[index];
      const overlap = finder.length - 1;
      const hit = back
        ? finder.find(window, from, Math.min(to, (sifted ?? to) + overlap), back)
        : finder.find(window, Math.max(from, sifted ?? from), to, back);
      this.sifted[index] = hit < 0 ? (back ? from : to - overlap) : back ? hit + 1 : hit;
      if (hit >= 0 && (nearest < 0 || hit > nearest === back)) nearest = hit;
    });
    return nearest;
  }
}
