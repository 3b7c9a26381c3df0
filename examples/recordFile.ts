// Reads a file of fixed-size records for seekRecords.ts. `mapPure` passes skips on, so each skip becomes a seek.
import { mapPure, pipe } from "stridewise/async";
import { readRecords } from "stridewise/files";

export const RECORD_SIZE = 1024;

/** The text before the first semicolon of each record. */
export function labelsOf(path: string): AsyncIterable<string> {
  return pipe(
    readRecords(path, RECORD_SIZE),
    mapPure((record) => new TextDecoder().decode(record).split(";")[0]!),
  );
}
