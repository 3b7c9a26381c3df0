/**
 * Sources that read files, for the main entry and the async one alike. It needs `node:fs` and `node:zlib`.
 *
 * @module stridewise/files
 */
import "../protocol.js";

export type { ReadLinesOptions } from "./lines/readSettings.js";
export { readJsonLines } from "./readJsonLines.js";
export { readLines } from "./readLines.js";
export { readRecords, type ReadRecordsOptions } from "./readRecords.js";
