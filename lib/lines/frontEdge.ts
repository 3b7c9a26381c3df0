import { END, type End } from "../core/cursor.js";
import { Edge } from "./edge.js";
import { isTooLong } from "./rules.js";

export class FrontEdge<W> extends Edge<W> {
  /** Where the next line starts, if its start has been dropped from the window. That line can then only be skipped. */
  protected lostStart: number | undefined = undefined;

  pull(limit: number): string | End | W {
    return this.run.hasLines() ? this.run.takeFirst() : this.pullFromBytes(limit);
  }

  pass(n: number, limit: number): number | W {
    const { window } = this;
    const { lineEnds } = this.format;
    const start = this.passHole(limit);
    if (typeof start !== "number") return start;
    for (;;) {
      const held = Math.min(window.to, limit);
      const stop = lineEnds.align(held);
      const count = lineEnds.countForward(window, this.searched, stop, n);
      if (count > 0) {
        if (count < n) lineEnds.countBack(window, this.searched, stop, 1);
        this.moveTo(lineEnds.after);
        this.lostStart = undefined;
        return count;
      }
      this.searched = Math.max(this.searched, stop);
      this.dropUnfinished(stop, false);
      const added = window.slideForward(this.position, limit);
      if (typeof added !== "number") return added;
      if (added > 0) continue;
      const hasLastLine = (this.lostStart !== undefined || this.position < held) && !this.settings.dropsPartial;
      this.lostStart = undefined;
      this.moveTo(held);
      return hasLastLine ? 1 : 0;
    }
  }

  /** Drops a hole's NULs, except the last, which keeps the first line non-empty. Returns the position of this edge. */
  passHole(limit: number): number | W {
    const { window } = this;
    const { hole, lineEnds } = this.format;
    while (this.position <= hole.last) {
      const stop = lineEnds.align(Math.min(window.to, limit));
      const end = lineEnds.afterNuls(window, this.position, stop);
      if (end - lineEnds.width > this.position) this.moveTo(end - lineEnds.width);
      hole.last = Math.max(hole.last, this.position);
      if (end < stop) break;
      const added = window.slideForward(this.position, limit);
      if (typeof added !== "number") return added;
      if (added === 0) break;
    }
    return this.position;
  }

  protected findTaken(): number {
    const { lineEnds } = this.format;
    lineEnds.countForward(this.window, this.runStart, this.position, this.run.taken);
    return lineEnds.after;
  }

  /**
   * Drops the next line's bytes up to `stop`, unless the line may still be yielded. In a followed file, that includes a
   * line that a skip has reached, because the skip may continue in a newer file.
   */
  protected dropUnfinished(stop: number, willPull: boolean): void {
    const { position, settings } = this;
    const isKept = (willPull || settings.follows) && !isTooLong(settings, stop - position, true);
    if (isKept || stop <= position) return;
    this.lostStart ??= position;
    this.position = stop;
  }

  private pullFromBytes(limit: number): string | End | W {
    if (this.lostStart !== undefined) this.failLength(this.lostStart);
    const position = this.passHole(limit);
    if (typeof position !== "number") return position;
    const { window } = this;
    const { lineEnds, crs } = this.format;
    for (;;) {
      const held = Math.min(window.to, limit);
      const stop = lineEnds.align(held);
      if (lineEnds.countForward(window, this.searched, stop, 1) > 0) return this.takeLine(lineEnds.after, stop);
      if (position < stop) {
        this.searched = stop;
        const length = stop - this.textStart(position, stop);
        if (isTooLong(this.settings, length, crs.isBefore(window, stop))) this.failLength(position);
      }
      const added = window.slideForward(position, limit);
      if (typeof added !== "number") return added;
      if (added === 0) return position < held && !this.settings.dropsPartial ? this.takeLine(held, held) : END;
    }
  }

  /** Takes the line that ends at `lineEnd`. Its run extends no further than `stop`. */
  private takeLine(lineEnd: number, stop: number): string {
    const { lineEnds } = this.format;
    const reach = lineEnds.align(Math.min(this.position + this.runSize(), stop));
    const hasMore = lineEnds.countBack(this.window, lineEnd, reach, 1) > 0;
    return this.startRun(lineEnd, hasMore ? lineEnds.after : lineEnd).takeFirst();
  }
}
