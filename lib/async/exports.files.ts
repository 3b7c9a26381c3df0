// Temporary: folded into index.ts.
export type { LineOptions } from "../common/lines/options.js";
export { splitLines } from "./stages/grouping/splitLines.js";
