import type { LineSettings } from "../common/lines/rules.js";
import { lineSource } from "./lines/lineSource.js";
import { checkReading, type MakeItem, type ReadLinesOptions } from "./lines/readSettings.js";
import { checkPath, type FileUrl } from "./path.js";

/** What `readJsonLines` yields for a line. */
type JsonLine<T, Offsets> = Offsets extends true ? { value: T; start: number; end: number } : T;

/**
 * Yields the JSON value of each line of a file, for either entry. A line that is empty or only spaces and tabs is no
 * item. It reads as `readLines` does, and has its options: the functions of `start` and `end` get the value, and
 * `containing` looks at the text. Nothing checks that a value is a `T`.
 *
 * Cost: as `readLines`. It parses only the lines that it delivers, and those that `start` and `end` probe.
 *
 * @throws SyntaxError on delivering a line that is no JSON. Otherwise as `readLines`.
 * @example
 * type Entry = { id: number; level: string };
 * pipe(readJsonLines<Entry>("app.log.gz"), stepBy(4000), map((entry) => entry.id), collect); // => [0, 4000, 8000]
 * first(readJsonLines<Entry>("app.log", { start: (entry) => entry.id >= 5000, containing: "error" }))?.id; // => 5999
 * @category Sources
 */
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options: ReadLinesOptions<true, T> & { readonly offsets: true; readonly follow: true },
): AsyncIterable<JsonLine<T, true>>;
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options: ReadLinesOptions<false, T> & { readonly follow: true },
): AsyncIterable<T>;
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options: ReadLinesOptions<true, T> & { readonly offsets: true },
): Iterable<JsonLine<T, true>> & AsyncIterable<JsonLine<T, true>>;
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options?: ReadLinesOptions<false, T>,
): Iterable<T> & AsyncIterable<T>;
export function readJsonLines<T = unknown>(
  path: string | FileUrl,
  options: ReadLinesOptions<boolean, T>,
): Iterable<JsonLine<T, boolean>> & AsyncIterable<JsonLine<T, boolean>>;
export function readJsonLines<T>(
  path: string | FileUrl,
  options: ReadLinesOptions<boolean, T> = {},
): AsyncIterable<unknown> {
  const filePath = checkPath("readJsonLines", path);
  const reading = checkReading("readJsonLines", filePath, options, (test) => (line) => {
    const value = valueOf(line);
    return value === undefined ? undefined : test(value as T);
  });
  const itemsOf =
    (head: () => string): MakeItem<unknown> =>
    (line, start, end) => {
      let value: unknown;
      try {
        value = JSON.parse(line);
      } catch (error) {
        failParsing(reading, start, head(), error);
      }
      return reading.hasOffsets ? { value, start, end } : value;
    };
  return lineSource(filePath, { ...reading, skipsBlanks: true, itemsOf });
}

/** Gives `undefined`, which is no JSON value, for a line that is no JSON. */
function valueOf(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function failParsing({ name, subject }: LineSettings, start: number, head: string, cause: unknown): never {
  const firstLine = /^\s*(.*)[\r\n]/.exec(head)?.[1] ?? "";
  // A text log's "[14:02] …" starts with a bracket too, and so does each line of a file of arrays.
  const isSpreadOut = /^(\[\s*($|[[{"]|-?[\d.]+\s*(,|$))|\{\s*$)/.test(firstLine) && valueOf(firstLine) === undefined;
  const kind = firstLine.startsWith("[") ? "array" : "object";
  const advice = isSpreadOut ? `; the file looks like one JSON ${kind}, so give all of its text to JSON.parse` : "";
  throw new SyntaxError(
    `${name}: the line at byte ${start} of ${subject} is not JSON (${(cause as Error).message})${advice}`,
    { cause },
  );
}
