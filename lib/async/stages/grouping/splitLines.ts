import { checkSplitOptions, ChunkLines } from "../../../lines/chunkLines.js";
import { ChunkInput } from "../../../lines/chunkInput.js";
import type { LineOptions } from "../../../lines/options.js";
import { Scanning } from "../../core/cursors/scanning.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";

/**
 * {@inheritDoc} The source may be standard input, a gunzip stream, a response body or a `Blob`'s stream.
 * @example
 * await pipe(new Blob(["one\r\ntwo\nthree"]).stream(), splitLines(), skip(1), collect); // => ["two", "three"]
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
