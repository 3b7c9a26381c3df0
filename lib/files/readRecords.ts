import { checkChoice, checkOptions } from "../common/checks/options.js";
import { checkCount, checkPositive } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { NonBlockingFile } from "./access/nonBlockingFile.js";
import { FileSource } from "./fileSource.js";
import { checkPath, quoted, type FileUrl } from "./path.js";
import { Records } from "./records/records.js";

/** The options of `readRecords`. */
export interface ReadRecordsOptions {
  /** How many bytes come before the first record. The default is 0. */
  readonly offset?: number | undefined;
  /** What to do with an incomplete last record: throw a RangeError (the default), or drop it. */
  readonly partial?: "throw" | "drop" | undefined;
}

/**
 * Yields a new `Uint8Array` for each `size` bytes of a file. It works with both entries, and each pass opens the file
 * again.
 *
 * Cost: a skip is a seek, and consecutive records are read in blocks. The size hint makes one blocking `stat` call, and
 * is unknown if that fails. A pipe or a file under `/proc` has no size and no back end, so a skip reads through it.
 *
 * @throws RangeError if `size` is not a positive integer, or if the last record is incomplete and `partial` is not
 * `"drop"`. An incomplete record throws before the first item, or in a pipe at the end.
 * @example
 * const samples = pipe(
 *   readRecords("samples.bin", 4, { offset: 4 }),
 *   mapPure((record) => new DataView(record.buffer).getUint32(0, true)),
 * );
 * count(samples); // => 1000
 * pipe(samples, rev, stepBy(400), collect); // => [999, 599, 199]
 * @category Sources
 */
export function readRecords(
  path: string | FileUrl,
  size: number,
  options: ReadRecordsOptions = {},
): Iterable<Uint8Array> & AsyncIterable<Uint8Array> {
  const filePath = checkPath("readRecords", path);
  checkPositive("readRecords", "size", size, NOT_A_STEP);
  checkOptions("readRecords", options, "{ offset: 44 }");
  const { offset = 0, partial = "throw" } = options;
  checkCount("readRecords", "offset", offset, NOT_A_STEP);
  checkChoice("readRecords", "partial", partial, ["throw", "drop"]);
  const layout = { subject: quoted(filePath), size, offset, dropsPartial: partial === "drop" };
  return new FileSource<Uint8Array>(
    "readRecords",
    filePath,
    (file) => new Records<never>(file, layout),
    () => {
      const file = new NonBlockingFile("readRecords", filePath);
      return { scanner: new Records(file, layout), close: () => file.close() };
    },
  );
}
