/**
 * Pipelines as generated loops, for hot code.
 *
 * @module stridewise/compile
 */
import "../protocol.js";

export { autoCompile } from "./autoCompile.js";
export { compile } from "./compile.js";
