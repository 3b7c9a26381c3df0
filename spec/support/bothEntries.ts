import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import * as asyncLib from "stridewise/async";

/** Each entry by its name. The async one has the sync sources too, which work there as they are. */
export const ENTRIES = Object.entries({ stridewise, "stridewise/async": { ...stridewise, ...asyncLib } });

/** Asserts that `read` throws or rejects. */
export const fails = (read, expected) => assert.rejects(async () => read(), expected);
