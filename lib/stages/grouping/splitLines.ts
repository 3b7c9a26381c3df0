import { stage } from "../../core/stage.js";
import { ChunkInput } from "../../lines/chunkInput.js";
import { checkSplitOptions, ChunkLines } from "../../lines/chunkLines.js";
import type { LineOptions } from "../../lines/options.js";
import { Scanning } from "./scanning.js";

/**
 * Yields the lines of a text that comes in chunks, which are all bytes or all strings. A line ends at LF, and comes
 * without that and the CRs before it. A byte-order mark picks the encoding. Over strings, limits count code units.
 *
 * Cost: a skip reads the chunks and decodes nothing. It holds one block and the line that it delivers.
 *
 * @throws TypeError on delivering a line that is no text in the encoding, and at the first step for gzip or for UTF-16
 * without a mark. RangeError on delivering a line of more than `maxLineBytes`.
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
