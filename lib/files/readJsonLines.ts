import { checkFunction } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { spellingsOf } from "./json/escapes.js";
import { LineParser } from "./json/parsing.js";
import { lineSource } from "./lines/lineSource.js";
import { checkReading, checkSynchronous, type ReadLinesOptions } from "./lines/readSettings.js";
import { checkPath, type FileUrl } from "./path.js";

/** What `readJsonLines` yields for a line. */
type JsonLine<T, Offsets> = Offsets extends true ? { value: T; start: number; end: number } : T;

type JsonOptions<Offsets extends boolean, T> = ReadLinesOptions<Offsets, T> & {
  /** Parses the text of a line. It replaces both `JSON.parse` and the check for inexact integers. */
  readonly parse?: ((text: string) => T) | undefined;
};

/**
 * Yields the JSON value of each line of a file, and ignores blank lines. It works with both entries, and takes the
 * options of `readLines`. The `start` and `end` callbacks receive the parsed value. `containing` searches the text, and
 * also matches characters that are written as escapes, such as `\u00fc`. Nothing checks that a value is a `T`, unless
 * `parse` does.
 *
 * Cost: the same as `readLines`. It parses only the lines that it yields, and those that `start`, `end` and `after`
 * probe.
 *
 * @throws SyntaxError if a pulled line is not JSON. RangeError if it contains an integer that a number cannot hold
 * exactly, unless `parse` is set. It also throws the errors of `readLines`.
 * @example
 * type Entry = { id: number; level: string };
 * pipe(readJsonLines<Entry>("app.log.gz"), stepBy(4000), map((entry) => entry.id), collect); // => [0, 4000, 8000]
 * first(readJsonLines<Entry>("app.log", { start: (entry) => entry.id >= 5000, containing: "error" }))?.id; // => 5999
 * @category Sources
 */
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options: JsonOptions<true, T> & { readonly offsets: true; readonly follow: true },
): AsyncIterable<JsonLine<T, true>>;
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options: JsonOptions<false, T> & { readonly follow: true },
): AsyncIterable<T>;
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options: JsonOptions<true, T> & { readonly offsets: true },
): Iterable<JsonLine<T, true>> & AsyncIterable<JsonLine<T, true>>;
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options?: JsonOptions<false, T>,
): Iterable<T> & AsyncIterable<T>;
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options: JsonOptions<boolean, T>,
): Iterable<JsonLine<T, boolean>> & AsyncIterable<JsonLine<T, boolean>>;
export function readJsonLines<T>(
  path: string | FileUrl,
  options: JsonOptions<boolean, T> = {},
): AsyncIterable<unknown> {
  const filePath = checkPath("readJsonLines", path);
  const reading = checkReading("readJsonLines", filePath, options, (test) => (line) => {
    const value = parser.probe(line);
    return value === undefined ? undefined : test(value as T);
  });
  const { parse } = options;
  if (parse !== undefined) {
    checkFunction("readJsonLines", "parse", parse, NOT_A_STEP);
    checkSynchronous("readJsonLines", "parse", parse);
  }
  const parser: LineParser = new LineParser(reading, parse);
  return lineSource(filePath, {
    ...reading,
    skipsBlanks: true,
    spellings: reading.containing === "" ? undefined : spellingsOf(reading.containing),
    hasValue: (line, value) => parser.hasValue(line, value),
    itemsOf: (head) => (line, start, end) => {
      const value = parser.valueAt(line, start, head);
      return reading.hasOffsets ? { value, start, end } : value;
    },
  });
}
