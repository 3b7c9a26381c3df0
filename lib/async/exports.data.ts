// Temporary: folded into index.ts.
export { partitionPoint } from "./consumers/searching/partitionPoint.js";
export { sample } from "./consumers/searching/sample.js";
export { padEnd } from "./stages/combining/padEnd.js";
export { zipExact } from "./stages/combining/zipExact.js";
export { splitBetween } from "./stages/grouping/splitBetween.js";
export { catchError } from "./stages/guarding/catchError.js";
export { onClose } from "./stages/guarding/onClose.js";
export { pickAt } from "./stages/slicing/pickAt.js";
export { takeWhileInclusive } from "./stages/slicing/takeWhileInclusive.js";
