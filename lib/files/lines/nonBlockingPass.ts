import type { Wait } from "../../async/core/wait.js";
import type { Bytes } from "../../lines/scanner.js";
import type { NonBlockingFile } from "../access/nonBlockingFile.js";
import type { Pass } from "../fileSource.js";
import { Inflating } from "../gzip/inflating.js";
import { Unzipped } from "../gzip/unzipped.js";
import { FileLines } from "./fileLines.js";
import type { ReadSettings } from "./readSettings.js";

export function passOver<T>(file: NonBlockingFile, reading: ReadSettings<T>): Pass<T> {
  let inflating: Inflating | undefined;
  const inflate = (zipped: Bytes<Wait>, size: number): Inflating => (inflating = new Inflating(zipped, size, reading));
  return {
    scanner: new FileLines(new Unzipped(file, inflate), reading),
    close() {
      inflating?.close();
      return file.close();
    },
  };
}
