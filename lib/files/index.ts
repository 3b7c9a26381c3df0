/**
 * Sources that read files, for both the main entry and the async entry. They need `node:fs` and `node:zlib`.
 *
 * @module stridewise/files
 */
import "../protocol.js";

export type { ReadLinesOptions } from "./lines/readSettings.js";
export { readJsonLines } from "./readJsonLines.js";
export { readLines } from "./readLines.js";
export { readRecords, type ReadRecordsOptions } from "./readRecords.js";
