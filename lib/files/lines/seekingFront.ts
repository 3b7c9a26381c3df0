import type { Edge } from "../../lines/edge.js";
import { FrontEdge } from "../../lines/frontEdge.js";
import type { Finder } from "../search/finder.js";

/** An edge that can also go straight to the next line with a hit. */
export interface SeekingEdge<W> extends Edge<W> {
  /**
   * Drops lines up to the next line with a hit, and returns whether there is one. The edge must have no run.
   *
   * @param willPull Whether that line will be pulled. If not, it is not buffered and may be of any length.
   */
  seek(finder: Finder, limit: number, willPull: boolean): boolean | W;
}

export class SeekingFront<W> extends FrontEdge<W> implements SeekingEdge<W> {
  /** No hit starts between the edge and this position. */
  private sifted = 0;

  seek(finder: Finder, limit: number, willPull: boolean): boolean | W {
    const { window } = this;
    const { lineEnds } = this.format;
    const start = this.passHole(limit);
    if (typeof start !== "number") return start;
    for (;;) {
      const held = lineEnds.align(Math.min(window.to, limit));
      const hit = finder.find(window, Math.max(this.sifted, this.position), held, false);
      this.dropLinesBefore(hit < 0 ? held : hit);
      if (hit >= 0) return true;
      this.sifted = held - finder.length + lineEnds.width;
      this.dropUnfinished(this.sifted, willPull);
      const added = window.slideForward(this.position, limit);
      if (typeof added !== "number") return added;
      if (added === 0) return false;
    }
  }

  private dropLinesBefore(stop: number): void {
    const { lineEnds } = this.format;
    if (lineEnds.countBack(this.window, this.searched, stop, 1) > 0) {
      this.discount(lineEnds.after - this.position);
      this.position = lineEnds.after;
      this.lostStart = undefined;
    }
    this.searched = Math.max(this.searched, stop);
  }
}
