import { replacing, type Format } from "../../lines/format.js";
import { lineBefore, type LineSettings } from "../../lines/rules.js";
import type { Bytes } from "../../lines/scanner.js";
import { Window, type Blocks } from "../../lines/window.js";
import { isEnd, orUndefined, type End } from "../../core/cursor.js";
import { isBlank } from "../search/blanks.js";
import { BackEdge } from "./backEdge.js";
import type { Judge, SavedLine } from "./readSettings.js";
import { SeekingFront } from "./seekingFront.js";

/** A computation that yields each "not yet" that it receives. The caller resumes it to try again. */
export type Resumable<R, W> = Generator<W, R, undefined>;

/** Calls `ask` until it returns something other than "not yet". */
export function* answerOf<R, W extends symbol>(ask: () => R | W): Resumable<R, W> {
  for (;;) {
    const answer = ask();
    if (typeof answer !== "symbol") return answer;
    yield answer as W;
  }
}

/** A line for which a judge returned `true` or `false`. */
interface Verdict {
  readonly answer: boolean;
  readonly start: number;
}

/** Finds the positions at which lines start. Invalid bytes in the lines that it probes do not throw. */
export class Places<W extends symbol> {
  private readonly format: Format;

  constructor(
    private readonly input: Bytes<W>,
    format: Format,
    private readonly settings: LineSettings,
    private readonly blocks: Blocks,
  ) {
    this.format = replacing(format);
  }

  /** Where to search for the line end that precedes the first line at or after `offset`. `offset` must be above 0. */
  searchStart(offset: number): number {
    const { lineEnds, start } = this.format;
    return Math.max(lineEnds.align(offset - 1), start);
  }

  /** The first line that starts at `offset` or later, or else `limit`. */
  *lineFrom(offset: number, limit: number): Resumable<number, W> {
    if (offset === 0) return this.format.start;
    return offset >= limit ? limit : (yield* this.edgeFrom(offset, limit)).reach();
  }

  /** Like `lineFrom`, but slides a window through a stream. */
  *slideToLine(window: Window<W>, offset: number): Resumable<number, W> {
    if (offset === 0) return this.format.start;
    const position = this.searchStart(offset);
    const slide = (): number | W => window.slideForward(this.format.lineEnds.align(window.to), Infinity);
    while (window.to < position) if ((yield* answerOf<number, W>(slide)) === 0) return window.to;
    return (yield* this.edgeFrom(offset, Infinity, window)).reach();
  }

  /**
   * Returns where to resume after a saved line, or `undefined` if the line at `position` differs from it. The settings
   * must keep an unterminated last line.
   *
   * @param window Must have been read up to `position`.
   */
  *behind(
    { end }: SavedLine,
    isSaved: (line: string) => boolean,
    window: Window<W>,
    position: number,
    limit: number,
  ): Resumable<number | undefined, W> {
    const edge = this.edgeAt(position, window);
    const start = yield* answerOf<number, W>(() => edge.passHole(end));
    const saved = yield* lineOf(edge, end);
    if (saved === undefined || edge.reach() !== end) return undefined;
    // The line may have been saved between the CR and the LF of its end.
    const bare = lineBefore(saved, 0, saved.length);
    if (!isSaved(saved) && !isSaved(bare)) return undefined;
    const { lineEnds } = this.format;
    if (lineEnds.align(end) === end && lineEnds.isBefore(window, end)) return end;
    const again = this.edgeAt(start, window);
    const whole = yield* lineOf(again, limit);
    return whole === saved || whole === bare ? again.reach() : start;
  }

  /** The position after the last terminated line. */
  *lastLineEnd(size: number): Resumable<number, W> {
    const { input, format, settings, blocks } = this;
    // A back edge assumes that the unit before it terminates its own line, so start one unit past the end.
    const position = format.lineEnds.align(size) + format.lineEnds.width;
    const edge = new BackEdge(new Window(input, size, blocks), format, settings, position);
    yield* answerOf<number, W>(() => edge.pass(1, format.start));
    return edge.reach();
  }

  /** Returns the start of the first line that `judge` accepts, if any, and the end of the last line that it rejects. */
  *bisect(judge: Judge, size: number): Resumable<{ place: number | undefined; passed: number }, W> {
    // `line >= "14:02"` is false for every blank line, which would send the search past the boundary.
    const ask: Judge = (line) => (isBlank(line) ? judge(line) || undefined : judge(line));
    let place: number | undefined;
    let passed = this.format.start;
    // `judge` returns `undefined` for the lines that start between `top` and `place`.
    for (let top = size; passed < top;) {
      const middle = passed + Math.floor((top - passed) / 2);
      const edge = middle === passed ? this.edgeAt(passed) : yield* this.edgeFrom(middle, top);
      const verdict = yield* this.firstVerdict(edge, ask, top, size);
      if (verdict?.answer === false) passed = edge.reach();
      else top = middle;
      if (verdict?.answer) place = verdict.start;
    }
    return { place, passed };
  }

  /** Reads on from the line at `position` to the first for which `judge` is true, or that starts at `top` or later. */
  *walk(window: Window<W>, position: number, judge: Judge, top = Infinity): Resumable<number, W> {
    const edge = this.edgeAt(position, window);
    const verdict = yield* this.firstVerdict(edge, (line) => judge(line) || undefined, top, Infinity);
    return verdict?.start ?? edge.reach();
  }

  /** Pulls lines that start before `top` until `judge` returns a boolean. It skips lines that are too long. */
  private *firstVerdict(
    edge: SeekingFront<W>,
    judge: Judge,
    top: number,
    limit: number,
  ): Resumable<Verdict | undefined, W> {
    for (let start; (start = edge.reach()) < top;) {
      const line = pullIfShort(edge, limit);
      if (line === undefined) {
        edge.settle();
        if ((yield* answerOf<number, W>(() => edge.pass(1, limit))) === 0) break;
      } else if (typeof line === "string") {
        const answer = judge(line);
        if (answer !== undefined) return { answer, start };
      } else if (isEnd(line)) break;
      else yield line;
    }
    return undefined;
  }

  private *edgeFrom(offset: number, limit: number, window?: Window<W>): Resumable<SeekingFront<W>, W> {
    const edge = this.edgeAt(this.searchStart(offset), window);
    yield* answerOf<number, W>(() => edge.pass(1, limit));
    return edge;
  }

  private edgeAt(position: number, window = new Window(this.input, position, this.blocks)): SeekingFront<W> {
    return new SeekingFront(window, this.format, this.settings, position);
  }
}

function* lineOf<W extends symbol>(edge: SeekingFront<W>, limit: number): Resumable<string | undefined, W> {
  return yield* answerOf<string | undefined, W>(() => orUndefined<string | W>(edge.pull(limit)));
}

function pullIfShort<W>(edge: SeekingFront<W>, limit: number): string | End | W | undefined {
  try {
    return edge.pull(limit);
  } catch (error) {
    // In a pull, only the line length check throws a RangeError.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
