// Temporary: folded into index.ts.
export type { Batch } from "./common/paging/answers.js";
export { fromSlices, type Slices } from "./sources/fromSlices.js";
