import { Edge } from "../../lines/edge.js";
import type { Format } from "../../lines/format.js";
import type { FrontEdge } from "../../lines/frontEdge.js";
import { failLengthBefore, isTooLong, LONGEST_LINE, type LineSettings } from "../../lines/rules.js";
import type { Window } from "../../lines/window.js";
import { END, type End } from "../../core/cursor.js";
import type { Finder } from "../search/finder.js";
import type { SeekingEdge } from "./seekingFront.js";

export class BackEdge<W> extends Edge<W> implements SeekingEdge<W> {
  /** No hit ends between this position and the edge. */
  private sifted = Infinity;
  /** Whether the next line is too long, and the edge is searching for its start to report in the error. */
  private isRefusing = false;

  /**
   * @param front The front edge. Only it can distinguish a hole from NULs inside a line. The `pass` method does not
   * need it.
   */
  constructor(
    window: Window<W>,
    format: Format,
    settings: LineSettings,
    position: number,
    private readonly front?: FrontEdge<W>,
  ) {
    super(window, format, settings, position);
  }

  pull(limit: number): string | End | W {
    return this.run.hasLines() ? this.run.takeLast() : this.pullFromBytes(limit);
  }

  pass(n: number, limit: number): number | W {
    if (this.position <= limit) return 0;
    const { window } = this;
    for (;;) {
      const count = this.search(n, limit);
      if (count === n) this.moveTo(this.format.lineEnds.after);
      if (count > 0) return count;
      if (window.from <= limit) {
        this.moveTo(limit);
        return 1;
      }
      const added = window.slideBack(Math.min(this.firstUnit(limit), window.to), limit);
      if (typeof added !== "number") return added;
    }
  }

  seek(finder: Finder, limit: number, willPull: boolean): boolean | W {
    const { window, settings } = this;
    for (;;) {
      const held = this.firstUnit(limit);
      const hit = finder.find(window, held, Math.min(this.sifted, this.position, window.to), true);
      this.dropLinesAfter(hit < 0 ? held : hit);
      if (hit >= 0) {
        if (willPull && this.position > window.to) this.isRefusing = true;
        return true;
      }
      if (window.from <= limit) return false;
      this.sifted = held + finder.length - this.format.lineEnds.width;
      const holdsLine = willPull && !isTooLong(settings, this.position - held, true);
      const added = window.slideBack(Math.min(this.position, window.to, holdsLine ? Infinity : this.sifted), limit);
      if (typeof added !== "number") return added;
    }
  }

  protected findTaken(): number {
    const { lineEnds } = this.format;
    lineEnds.countBack(this.window, this.position, this.lastUnitBefore(this.runStart), this.run.taken);
    return lineEnds.after;
  }

  private pullFromBytes(limit: number): string | End | W {
    const { window, position } = this;
    if (position <= limit) return END;
    while (!this.isRefusing) {
      if (this.search(1, limit) > 0) return this.takeLine(this.format.lineEnds.after, limit);
      if (this.front && this.mayBeInHole(limit)) {
        const start = this.front.passHole(position);
        if (typeof start !== "number") return start;
        if (position <= (limit = start)) return END;
      }
      if (window.from <= limit) return this.takeLine(limit, limit);
      if ((this.isRefusing = isTooLong(this.settings, position - window.from, true))) break;
      const added = window.slideBack(position, limit);
      if (typeof added !== "number") return added;
    }
    return this.refuse(limit);
  }

  /** Throws for the next line. The search for its start is bounded, so that a file of 40 GB of zeros fails quickly. */
  private refuse(limit: number): W {
    const { window, position } = this;
    const reach = Math.max(limit, this.format.lineEnds.align(Math.min(position - LONGEST_LINE, window.from)));
    const count = this.pass(1, reach);
    if (typeof count !== "number") return count;
    if (this.position === reach && reach > limit) failLengthBefore(this.settings, position);
    return this.failLength(this.position);
  }

  /** A hole can be far longer than the text after it, so the front skips it only once the back edge reaches it. */
  private mayBeInHole(limit: number): boolean {
    const { hole, lineEnds } = this.format;
    const from = this.firstUnit(limit);
    const to = from + lineEnds.width;
    return limit <= hole.last && to <= this.window.to && lineEnds.afterNuls(this.window, from, to) === to;
  }

  private dropLinesAfter(stop: number): void {
    const { lineEnds } = this.format;
    const to = Math.min(this.searched, this.lastUnitBefore(this.position));
    if (lineEnds.countForward(this.window, stop, to, 1) > 0) {
      this.discount(this.position - lineEnds.after);
      this.position = lineEnds.after;
    }
    this.searched = Math.min(to, stop);
  }

  /** Counts up to `n` line starts in the part of the window that has not been searched. */
  private search(n: number, limit: number): number {
    const { lineEnds } = this.format;
    const from = this.firstUnit(limit);
    const to = Math.min(this.searched, this.lastUnitBefore(this.position));
    this.searched = Math.min(from, to);
    return lineEnds.countBack(this.window, from, to, n);
  }

  /** Takes the line that starts at `lineStart`. Its run extends no further back than `limit`. */
  private takeLine(lineStart: number, limit: number): string {
    const { lineEnds } = this.format;
    const reach = Math.max(lineEnds.align(this.position - this.runSize()), this.firstUnit(limit));
    const hasMore = lineEnds.countForward(this.window, reach, lineStart, 1) > 0;
    return this.startRun(lineStart, hasMore ? lineEnds.after : lineStart).takeLast();
  }

  /** The unit before `position` belongs to the last line, so the search for that line's start must exclude it. */
  private lastUnitBefore(position: number): number {
    return this.format.lineEnds.align(position - 1);
  }

  /** The first whole unit in the window that belongs to the remaining lines. */
  private firstUnit(limit: number): number {
    const { lineEnds } = this.format;
    return Math.max(lineEnds.align(this.window.from + lineEnds.width - 1), limit);
  }
}
