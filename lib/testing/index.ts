/**
 * Checks for people who implement the protocol.
 *
 * @module stridewise/testing
 */
import "../protocol.js";

export { checkAsyncSource } from "./checkAsyncSource.js";
export { checkSource } from "./checkSource.js";
