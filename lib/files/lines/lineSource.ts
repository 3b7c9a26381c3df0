import type { Bytes } from "../../lines/scanner.js";
import { NonBlockingFile } from "../access/nonBlockingFile.js";
import { FileSource } from "../fileSource.js";
import { Following } from "../following/following.js";
import { inflatedAtOnce } from "../gzip/inflatedAtOnce.js";
import { Unzipped } from "../gzip/unzipped.js";
import { FileLines } from "./fileLines.js";
import { passOver } from "./nonBlockingPass.js";
import type { ReadSettings } from "./readSettings.js";

/** The items of a text file, as a source of both entries. */
export function lineSource<T>(path: string, reading: ReadSettings<T>): FileSource<T> {
  const { name, follows } = reading;
  return new FileSource<T>(
    name,
    path,
    (file) => new FileLines(blockingText(file, reading), reading),
    () => (follows ? new Following(path, reading) : passOver(new NonBlockingFile(name, path), reading)),
  );
}

function blockingText(file: Bytes<never>, reading: ReadSettings<unknown>): Bytes<never> {
  if (!reading.follows) return new Unzipped(file, (zipped, size) => inflatedAtOnce(zipped, size, reading));
  function refuse(): never {
    throw new TypeError(`${reading.name}: follow would block for ever; read it with stridewise/async or for await`);
  }
  return { open: refuse, read: refuse };
}
