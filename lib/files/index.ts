/**
 * Sources that read files, for the main entry and the async one alike. It is the only entry that needs `node:fs`.
 *
 * @module stridewise/files
 */
import "../protocol.js";

export { readLines, type ReadLinesOptions } from "./readLines.js";
export { readRecords, type ReadRecordsOptions } from "./readRecords.js";
