import { fail } from "../core/checks.js";
import { lineSource } from "./lines/lineSource.js";
import { checkReading, type ReadLinesOptions } from "./lines/readSettings.js";
import { checkPath, type FileUrl } from "./path.js";

/** What `readLines` yields for a line. */
type Line<Offsets> = Offsets extends true ? { text: string; start: number; end: number } : string;

/**
 * Yields the lines of a file, without their LF and the CRs before it. A byte-order mark selects the encoding, and a
 * gzip file is decompressed. Each pass opens the file again, and ignores what is appended later unless `follow` is set.
 * Steps from `stridewise/async` read it without blocking. Steps from `stridewise` block the thread, even inside an
 * async pipeline.
 *
 * Cost: a skip counts line ends and decodes nothing. The back end reads from the end of the file. `start` and `end`
 * seek or bisect, and `containing` searches the bytes. A pass holds one block for each end, and the current line. A
 * pipe or a file under `/proc` has no back end, so `reverse` buffers all of it. A blocking read of a gzip file buffers
 * all of its text.
 *
 * @throws TypeError if a pulled line is invalid in the encoding. Also at the first step, for UTF-16 with neither a
 * byte-order mark nor `encoding`, or for `follow` in the main entry. RangeError if a pulled line is longer than
 * `maxLineBytes`. Also at the first step, for a `start` past the file's size, an `after` that no longer matches the
 * file, or a blocking read of a gzip file with more than 256 MiB of text. An error about a line has the line's byte
 * offset as its `start` property, unless the line is over 1 GB and is read backwards.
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
