import { fail } from "../core/checks.js";
import { lineSource } from "./lines/lineSource.js";
import { checkReading, type ReadLinesOptions } from "./lines/readSettings.js";
import { checkPath, type FileUrl } from "./path.js";

/** What `readLines` yields for a line. */
type Line<Offsets> = Offsets extends true ? { text: string; start: number; end: number } : string;

/**
 * Yields the lines of a file, for either entry. A line ends at LF, and comes without that and the CRs before it. A
 * byte-order mark picks the encoding, and a gzip file is read as its text. Each pass opens the file anew, and reads it
 * as far as it then goes, or with `follow` until it is closed.
 *
 * Cost: a skip counts line ends and decodes nothing, and the back end reads from the end of the file. `start` and `end`
 * seek or bisect, and `containing` searches the bytes. It holds a block for each end and the line that it delivers. A
 * pipe or a file under `/proc` has no back end, and `reverse` holds all of it. A blocking read holds a gzip file's text.
 *
 * @throws TypeError on delivering a line that is no text in the encoding, and at the first step for UTF-16 without a
 * mark or for `follow` in the main entry. RangeError on delivering a line of more than `maxLineBytes`, and at the first
 * step for a `start` past the file's size, an `after` that the file does not hold, or a blocking read of a gzip file with
 * more than 256 MiB of text. An error about a line has the line's first byte as its `start`.
 * @example
 * const log = readLines("app.log");
 * count(log); // => 10_000
 * pipe(log, mapPure(JSON.parse), stepBy(4000), map((entry) => entry.id), collect); // => [0, 4000, 8000]
 * last(readLines("app.log", { containing: "error" })); // => '{"id":8999,"level":"error","ms":63}'
 * first(readLines("app.log", { start: 1, offsets: true }))?.start; // => 31
 * @category Sources
 */
export function readLines<Offsets extends boolean = false>(
  path: string | FileUrl,
  options: ReadLinesOptions<Offsets> & { readonly follow: true },
): AsyncIterable<Line<Offsets>>;
export function readLines<Offsets extends boolean = false>(
  path: string | FileUrl,
  options: ReadLinesOptions<Offsets>,
): Iterable<Line<Offsets>> & AsyncIterable<Line<Offsets>>;
export function readLines(path: string | FileUrl, options?: ReadLinesOptions): Iterable<string> & AsyncIterable<string>;
export function readLines(
  path: string | FileUrl,
  options: ReadLinesOptions<boolean> = {},
): Iterable<Line<boolean>> & AsyncIterable<Line<boolean>> {
  const filePath = checkPath("readLines", path);
  const reading = checkReading("readLines", filePath, options, (test) => test);
  if (reading.after && reading.after.text === undefined)
    fail(TypeError, "readLines", "after.text", "a string", undefined);
  return lineSource<Line<boolean>>(filePath, {
    ...reading,
    itemsOf: reading.hasOffsets ? () => withOffsets : undefined,
  });
}

function withOffsets(text: string, start: number, end: number): Line<true> {
  return { text, start, end };
}
