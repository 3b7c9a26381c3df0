// Temporary: folded into index.ts.
export { fromCursorPages, type CursorPage } from "./sources/fromCursorPages.js";
export type { Batch } from "../common/paging/answers.js";
export { fromSlices, type Slices } from "./sources/fromSlices.js";
