import { fail, failType } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { Peeker, type Test } from "../peeker.js";
import { Landmarks } from "./landmarks.js";
import { stickyCopyOf } from "./stickyCopy.js";
import type { TextFront } from "./textFront.js";

/** The methods that a `TextPeekable` adds. */
export class TextPeeker extends Peeker<string> {
  private lineEnds: Landmarks | undefined = undefined;

  constructor(private readonly chars: TextFront) {
    super(chars);
  }

  offset(): number {
    return this.chars.offset;
  }

  nextMatch(pattern: RegExp): string | undefined {
    return this.chars.takeMatch(stickyCopyOf(pattern));
  }

  location(offset: number = this.offset()): { line: number; column: number } {
    const { text } = this.chars;
    if (typeof offset !== "number") failType("location", "offset", "a number", offset, NOT_A_STEP);
    if (!(Number.isInteger(offset) && offset >= 0 && offset <= text.length))
      fail(RangeError, "location", "offset", `an integer from 0 to ${text.length}`, offset);
    const lineEnds = (this.lineEnds ??= new Landmarks(text, endsLineAt));
    const above = lineEnds.countBefore(offset);
    return { line: above + 1, column: offset - (above > 0 ? lineEnds.indices[above - 1]! : -1) };
  }

  /** A lexer's inner loop. Reading a string cannot throw, so it needs no `guard`. */
  protected override passRun(predicate: Test<string>, endsAt: boolean, items?: string[]): number {
    return this.chars.passRun(predicate, endsAt, items);
  }
}

const LF = 10;
const CR = 13;

/** Whether this is the last unit of a line end. */
function endsLineAt(text: string, index: number): boolean {
  const unit = text.charCodeAt(index);
  return unit === LF || (unit === CR && text.charCodeAt(index + 1) !== LF);
}
