import { checkSplitOptions, ChunkLines } from "../../../lines/chunkLines.js";
import { ChunkInput } from "../../../lines/chunkInput.js";
import type { LineOptions } from "../../../lines/options.js";
import { Scanning } from "../../core/cursors/scanning.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";

/**
 * Yields the lines of a text that comes in chunks, such as standard input, a gunzip stream, a response body or a
 * `Blob`'s stream. The chunks are all bytes or all strings. A line ends at LF, and comes without that and the CRs
 * before it. A byte-order mark picks the encoding. Over strings, limits count code units.
 *
 * Cost: a skip reads the chunks and decodes nothing. It holds one block and the line that it delivers.
 *
 * @throws TypeError on delivering a line that is no text in the encoding, and at the first step for gzip or for UTF-16
 * without a mark. RangeError on delivering a line of more than `maxLineBytes`.
 * @example
 * await pipe(new Blob(["one\r\ntwo\nthree"]).stream(), splitLines(), skip(1), collect); // => ["two", "three"]
 * @category Grouping
 */
export function splitLines(
  options: LineOptions = {},
): (source: Source<Uint8Array> | Source<string>) => AsyncIterable<string> {
  const settings = checkSplitOptions(options);
  return stage<Uint8Array | string, string>({ name: "splitLines", reading: "scans" }, (source, open) => {
    const chunks = open(source);
    return new Scanning(new ChunkLines(new ChunkInput(chunks, isWait), settings), chunks);
  });
}
