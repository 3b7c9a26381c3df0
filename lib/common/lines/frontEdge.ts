import { END, type End } from "../../core/cursor.js";
import { Edge } from "./edge.js";
import { checkUnfinished } from "./rules.js";

export class FrontEdge<W> extends Edge<W> {
  /** Whether a skip has dropped the start of the line that it is passing over. */
  private isMidLine = false;

  pull(limit: number): string | End | W {
    return this.run.hasLines() ? this.run.takeFirst() : this.pullFromBytes(limit);
  }

  pass(n: number, limit: number): number | W {
    const { window } = this;
    const { lineEnds } = this.format;
    for (;;) {
      const held = Math.min(window.to, limit);
      const stop = lineEnds.align(held);
      if (this.position < stop) {
        const count = lineEnds.countForward(window, this.position, stop, n);
        this.moveTo(count === n ? lineEnds.after : stop);
        this.isMidLine = !lineEnds.isBefore(window, this.position);
        if (count > 0) return count;
      }
      const added = window.slideForward(this.position, limit);
      if (typeof added !== "number") return added;
      if (added > 0) continue;
      const hasLastLine = (this.isMidLine || this.position < held) && !this.settings.dropsPartial;
      this.isMidLine = false;
      this.moveTo(held);
      return hasLastLine ? 1 : 0;
    }
  }

  protected findTaken(): number {
    const { lineEnds } = this.format;
    lineEnds.countForward(this.window, this.runStart, this.position, this.run.taken);
    return lineEnds.after;
  }

  private pullFromBytes(limit: number): string | End | W {
    const { window, position } = this;
    const { lineEnds, crs } = this.format;
    for (;;) {
      const held = Math.min(window.to, limit);
      const stop = lineEnds.align(held);
      if (lineEnds.countForward(window, this.searched, stop, 1) > 0) return this.takeLine(lineEnds.after, stop);
      if (position < stop) {
        this.searched = stop;
        checkUnfinished(this.settings, stop - position, position, crs.isBefore(window, stop));
      }
      const added = window.slideForward(position, limit);
      if (typeof added !== "number") return added;
      if (added === 0) return position < held && !this.settings.dropsPartial ? this.takeLine(held, held) : END;
    }
  }

  /** Takes the line that goes as far as `lineEnd`. Its run goes no further than `stop`. */
  private takeLine(lineEnd: number, stop: number): string {
    const { lineEnds } = this.format;
    const reach = lineEnds.align(Math.min(this.position + this.runSize(), stop));
    const hasMore = lineEnds.countBack(this.window, lineEnd, reach, 1) > 0;
    return this.startRun(lineEnd, hasMore ? lineEnds.after : lineEnd).takeFirst();
  }
}
