// Temporary: folded into index.ts.
export { fromCursorPages, type CursorPage } from "./sources/fromCursorPages.js";
