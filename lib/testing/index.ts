/**
 * Checks for people who implement the protocol.
 *
 * @module stridewise/testing
 */
export { checkAsyncSource } from "./checkAsyncSource.js";
export { checkSource } from "./checkSource.js";
