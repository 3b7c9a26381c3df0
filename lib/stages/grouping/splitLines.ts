import { stage } from "../../core/stage.js";
import { ChunkInput } from "../../lines/chunkInput.js";
import { checkSplitOptions, ChunkLines } from "../../lines/chunkLines.js";
import type { LineOptions } from "../../lines/options.js";
import { Scanning } from "./scanning.js";

/**
 * Yields the lines of a text that arrives in chunks. The chunks must be all bytes or all strings. A line ends at LF,
 * and is yielded without the LF and any CRs before it. A byte-order mark selects the encoding. For string chunks,
 * `maxLineBytes` counts UTF-16 code units.
 *
 * Cost: a skip reads the chunks and decodes nothing. The stage buffers one block of input and the current line.
 *
 * @throws TypeError when a line to be yielded is not valid in the encoding, and at the first pull or advance if the
 * input is gzip, or UTF-16 with neither a byte-order mark nor `encoding`.
 * @throws RangeError when a line to be yielded is longer than `maxLineBytes`.
 * @example
 * pipe(["one\r\ntw", "o\nthree"], splitLines(), collect); // => ["one", "two", "three"]
 * pipe([Uint8Array.of(0x80, 0x35)], splitLines({ encoding: "windows-1252" }), collect); // => ["€5"]
 * @category Grouping
 */
export function splitLines(
  options: LineOptions = {},
): (source: Iterable<Uint8Array> | Iterable<string>) => Iterable<string> {
  const settings = checkSplitOptions(options);
  return stage({
    name: "splitLines",
    reading: "scans",
    make(source, open) {
      const chunks = open(source);
      return new Scanning(new ChunkLines<never>(new ChunkInput(chunks), settings), chunks);
    },
  });
}
