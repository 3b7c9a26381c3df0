/**
 * The same operations over async iterables. Sync iterables are welcome too, and callbacks may return promises.
 *
 * @module stridewise/async
 */
import "../protocol.js";

export * from "../protocol.js";
export { pipe } from "../core/pipe.js";
export { flow } from "../core/flow.js";
export { putBack, type PutBack } from "../core/values/putBack.js";
export { isStop, stop, type Stop } from "../core/values/stop.js";
export type { AsyncAdvanceable, AsyncComparator, AsyncProtocolIterator, Awaitable, Source } from "./core/types.js";
export type { Signal, SignalLike } from "./core/signals.js";
export * from "./sources/index.js";
export * from "./stages/index.js";
export * from "./consumers/index.js";
export * from "./handles/index.js";
