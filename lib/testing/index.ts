/**
 * Tools to see where a skip stops, and to check an implementation of the protocol.
 *
 * @module stridewise/testing
 */
import "../protocol.js";

export { checkAsyncSource } from "./checkAsyncSource.js";
export { checkAsyncStage } from "./checkAsyncStage.js";
export { checkSource } from "./checkSource.js";
export { checkStage } from "./checkStage.js";
export { explain } from "./explain.js";
export { explainAsync } from "./explainAsync.js";
export type { ExplainedStep, Explanation } from "./explaining/explanation.js";
