import { checkLineOptions, type LineOptions } from "../common/lines/options.js";
import { TwoEndedLines } from "../common/lines/twoEndedLines.js";
import type { Scanner } from "../common/scanning/scanner.js";
import { fail, show } from "../core/checks.js";
import { Rewindable } from "./access/rewindable.js";
import { FileSource } from "./fileSource.js";
import { checkPath, type FileUrl } from "./path.js";

/** How `readLines` reads a file. */
export interface ReadLinesOptions extends LineOptions {
  /** Gives the last line first. It is how async code, which has no back end, reads a tail. */
  readonly reverse?: boolean | undefined;
}

/**
 * Yields the lines of a file, for either entry. A line ends at LF, and comes without that and the CRs before it. A
 * byte-order mark picks the encoding. Each pass opens the file anew, and reads it as far as it then goes.
 *
 * Cost: a skip counts line ends and decodes nothing, and the back end reads from the end of the file. It holds a block
 * for each end and the line that it delivers. A pipe or a file under `/proc` has no back end, and `reverse` holds all
 * of it.
 *
 * @throws TypeError on delivering a line that is no text in the encoding, and at the first step for gzip or for UTF-16
 * without a mark. RangeError on delivering a line of more than `maxLineBytes`.
 * @example
 * const log = readLines("app.log");
 * count(log); // => 10_000
 * pipe(log, mapPure(JSON.parse), stepBy(4000), map((entry) => entry.id), collect); // => [0, 4000, 8000]
 * pipe(log, rev, find((line) => line.includes("error"))); // => '{"id":8999,"level":"error","ms":63}'
 * @category Sources
 */
export function readLines(
  path: string | FileUrl,
  options: ReadLinesOptions = {},
): Iterable<string> & AsyncIterable<string> {
  const filePath = checkPath("readLines", path);
  const settings = checkLineOptions("readLines", show(filePath), options);
  const { reverse = false } = options;
  if (typeof reverse !== "boolean") fail(TypeError, "readLines", "reverse", "true or false", reverse);
  return new FileSource<string>("readLines", filePath, (file) =>
    reverse ? reversed(new TwoEndedLines(new Rewindable(file), settings)) : new TwoEndedLines(file, settings),
  );
}

function reversed<W extends symbol>(lines: TwoEndedLines<W>): Scanner<string, W> {
  return { pull: (back) => lines.pull(!back), pass: (n, back) => lines.pass(n, !back) };
}
