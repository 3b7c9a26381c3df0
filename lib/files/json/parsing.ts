import { isDeepStrictEqual } from "node:util";
import { failLine, type LineSettings } from "../../lines/rules.js";
import { show } from "../../core/checks.js";
import { findInexactInteger } from "./exactIntegers.js";

/** Turns lines into values, by `JSON.parse` or by the user's `parse`. */
export class LineParser {
  constructor(
    private readonly settings: LineSettings,
    private readonly parse: ((text: string) => unknown) | undefined,
  ) {}

  /**
   * Parses a line that is being yielded.
   *
   * @param head Returns the first few KiB of the text.
   */
  valueAt(line: string, start: number, head: () => string): unknown {
    let value;
    try {
      value = this.parseLine(line);
    } catch (error) {
      if (isSyntaxError(error))
        failLine(SyntaxError, this.settings, start, `is not JSON (${error.message})${adviceOn(head())}`, {
          cause: error,
        });
      if (Object(error) === error && !("start" in (error as object))) Reflect.set(error as object, "start", start);
      throw error;
    }
    const digits = this.parse ? undefined : findInexactInteger(withoutMark(line));
    if (digits === undefined) return value;
    const advice = "give a parser that keeps it as the option parse, or { parse: JSON.parse } to accept the rounding";
    failLine(
      RangeError,
      this.settings,
      start,
      `has the integer ${show(digits)}, which no number holds exactly; ${advice}`,
    );
  }

  /** Parses a line for a `start` or `end` callback. Returns `undefined` if the line is not JSON. */
  probe(line: string): unknown {
    try {
      return this.parseLine(line);
    } catch (error) {
      if (isSyntaxError(error)) return undefined;
      throw error;
    }
  }

  /** Whether a line parses to `saved`, which may have been stored as JSON. */
  hasValue(line: string, saved: unknown): boolean {
    try {
      const value = this.parseLine(line);
      return isDeepStrictEqual(value, saved) || isDeepStrictEqual(throughJson(value), throughJson(saved));
    } catch {
      // The saved line could be parsed, so this is a different line.
      return false;
    }
  }

  private parseLine(line: string): unknown {
    const { parse = JSON.parse } = this;
    return parse(withoutMark(line));
  }
}

/** Some programs write a byte-order mark each time they append. */
function withoutMark(line: string): string {
  return line.charCodeAt(0) === 0xfeff ? line.replace(/^\ufeff+/, "") : line;
}

function isSyntaxError(error: unknown): error is SyntaxError {
  return (error as Partial<Error> | undefined)?.name === "SyntaxError";
}

/** JSON has no bigint, so this assumes that a saved one was converted to a string. */
function throughJson(value: unknown): unknown {
  return JSON.parse(JSON.stringify([value], (_key, part: unknown) => (typeof part === "bigint" ? String(part) : part)));
}

/** Returns advice if the file looks like one JSON value spread over many lines. */
function adviceOn(head: string): string {
  const firstLine = /^(.*)[\r\n]/.exec(head.trimStart())?.[1] ?? "";
  // A text log's "[14:02] …" starts with a bracket too, and so does each line of a file of arrays.
  if (!/^(\[\s*($|[[{"]|-?[\d.]+\s*(,|$))|\{\s*$)/.test(firstLine)) return "";
  try {
    JSON.parse(firstLine);
    return "";
  } catch {
    const kind = firstLine.startsWith("[") ? "array" : "object";
    return `; the file looks like one JSON ${kind}, so give all of its text to JSON.parse`;
  }
}
