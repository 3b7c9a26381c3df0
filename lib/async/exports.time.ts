// Temporary: folded into index.ts.
export { chunksTimeout } from "./stages/concurrency/chunksTimeout.js";
export { flatMapConcurrent } from "./stages/concurrency/flatMapConcurrent.js";
export { rateLimit } from "./stages/concurrency/rateLimit.js";
export { timeout } from "./stages/concurrency/timeout.js";
