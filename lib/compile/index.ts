/**
 * Pipelines as generated loops, for hot code.
 *
 * @module stridewise/compile
 */
export { compile } from "./compile.js";
