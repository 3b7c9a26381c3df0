/**
 * Pipelines as generated loops, for hot code.
 *
 * @module stridewise/compile
 */
import "../protocol.js";

export { compile } from "./compile.js";
