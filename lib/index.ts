/**
 * Sources, stages, consumers and handles for iterables.
 *
 * @module stridewise
 */
import "./protocol.js";

export * from "./protocol.js";
export { pipe } from "./core/pipe.js";
export { flow } from "./core/flow.js";
export { putBack, type PutBack } from "./core/values/putBack.js";
export { isStop, stop, type Stop } from "./core/values/stop.js";
export * from "./sources/index.js";
export * from "./stages/index.js";
export * from "./consumers/index.js";
export * from "./handles/index.js";
