import type { End } from "../core/cursor.js";
import type { Window } from "./window.js";
import { failDecoding, offsetOf, type Format } from "./format.js";
import { failLength, isTooLong, type LineSettings } from "./rules.js";
import { Run } from "./run.js";

/** Longer runs decode no faster, and one two-byte character makes an engine store the whole run as two-byte text. */
const LONGEST_RUN = 4096;

const NO_RUN = /* @__PURE__ */ new Run("");

/**
 * One end of the remaining lines. Its methods receive the position of the other end as `limit`.
 *
 * A pull decodes a run of lines ahead, of at most as many bytes as have been pulled since the last skip. So a sampled
 * line is decoded alone, a full read decodes in batches, and no mix of steps decodes more than twice what it yields.
 */
export abstract class Edge<W> {
  protected run = NO_RUN;
  /** The position of this edge when `run.taken` was last zero. */
  protected runStart = 0;
  /** How far the search for the next line's other end has got. */
  protected searched: number;
  private streak = 0;

  /** @param position The boundary of the lines that are neither consumed nor in the run. */
  constructor(
    readonly window: Window<W>,
    protected readonly format: Format,
    protected readonly settings: LineSettings,
    protected position: number,
  ) {
    this.searched = position;
  }

  abstract pull(limit: number): string | End | W;

  /** Like `Scanner.pass`. Call `settle` first. */
  abstract pass(n: number, limit: number): number | W;

  /** The position beyond the lines that have been taken from the run. */
  protected abstract findTaken(): number;

  hasRun(): boolean {
    return this.run.hasLines();
  }

  /** The position of this edge, counting only the lines that have been taken from the run. */
  reach(): number {
    const { run } = this;
    if (!run.hasLines()) return this.position;
    if (run.taken > 0) this.runStart = this.findTaken();
    run.taken = 0;
    return this.runStart;
  }

  /** Records bytes that a filter rejected. That keeps runs short, unless most lines match. */
  discount(bytes: number): void {
    this.streak = Math.max(Math.min(this.streak, 2 * LONGEST_RUN) - 2 * bytes, 0);
  }

  /** Discards the lines that were decoded ahead, and returns the position of this edge. */
  settle(): number {
    if (this.run.hasLines()) this.moveTo(this.reach());
    this.run = NO_RUN;
    this.streak = 0;
    return this.position;
  }

  protected moveTo(position: number): void {
    this.position = this.searched = position;
  }

  /** The maximum size of the next run. It is at most `maxLineBytes`, so no line within it is too long. */
  protected runSize(): number {
    return Math.min(this.streak, LONGEST_RUN, this.settings.maxLineBytes);
  }

  /** Decodes the lines up to `runEnd`. If any is invalid, it decodes only the first, which extends to `lineEnd`. */
  protected startRun(lineEnd: number, runEnd: number): Run {
    const { position, window, format, settings } = this;
    const start = Math.min(position, runEnd);
    const to = Math.max(position, runEnd);
    const from = this.textStart(start, to);
    if (isTooLong(settings, to - from) && isTooLong(settings, this.textEnd(from, to) - from)) this.failLength(start);
    // The line end is decoded too, because the replacement for a broken character can depend on the next byte.
    const text = format.decode(window.between(from, to));
    if (text === undefined) {
      if (runEnd === lineEnd) failDecoding(settings, format, start);
      this.streak = 0;
      return this.startRun(lineEnd, lineEnd);
    }
    this.streak += to - from;
    this.runStart = position;
    this.moveTo(runEnd);
    return (this.run = new Run(text));
  }

  /** @param position Where the line starts. */
  protected failLength(position: number): never {
    failLength(this.settings, offsetOf(this.format, position));
  }

  /** Where the text of one line starts. */
  protected textStart(from: number, to: number): number {
    const { hole, lineEnds } = this.format;
    return from <= hole.last ? lineEnds.afterNuls(this.window, from, lineEnds.align(to)) : from;
  }

  /** Where the text of one line ends. */
  private textEnd(from: number, to: number): number {
    const { window } = this;
    const { lineEnds, crs } = this.format;
    if (lineEnds.align(to) < to || !lineEnds.isBefore(window, to)) return to;
    let end = to - lineEnds.width;
    while (end > from && crs.isBefore(window, end)) end -= crs.width;
    return end;
  }
}
