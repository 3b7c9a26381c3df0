import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import * as asyncLib from "stridewise/async";

/** The sync and async entries, by name. The async one also gets the sync sources, which need no async form. */
export const ENTRIES = Object.entries({ stridewise, "stridewise/async": { ...stridewise, ...asyncLib } });

/** Asserts that `read` throws or rejects. */
export const fails = (read, expected) => assert.rejects(async () => read(), expected);
