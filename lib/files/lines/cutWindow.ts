import type { UnitFinder } from "../../lines/unitFinder.js";
import { Window } from "../../lines/window.js";

/** A window on a stream that can be made to end early, at a line end that may not have been read yet. */
export class CutWindow<W> extends Window<W> {
  /** Whether the window ended at the cut, rather than at the end of the stream. */
  isCut = false;
  private lineEnds: UnitFinder | undefined = undefined;
  private searched = 0;

  /** Ends the window after the first line end from `position` on. */
  cutAfter(lineEnds: UnitFinder, position: number): void {
    this.lineEnds = lineEnds;
    this.searched = position;
    this.cut();
  }

  override slideForward(keep: number, limit: number): number | W {
    if (this.isCut) return 0;
    const added = super.slideForward(keep, limit);
    if (typeof added === "number") this.cut();
    return added;
  }

  private cut(): void {
    const { lineEnds, searched } = this;
    if (!lineEnds) return;
    const stop = lineEnds.align(this.to);
    this.searched = Math.max(searched, stop);
    this.isCut = lineEnds.countForward(this, searched, stop, 1) > 0;
    if (this.isCut) this.to = lineEnds.after;
  }
}
