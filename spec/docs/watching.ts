import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { concat, fromFn, inspect, onClose, pipe } from "stridewise/async";
import { never } from "../async/timing.js";

export async function eventually(holds) {
  for (let tries = 0; tries < 2000 && !holds(); tries++) await setTimeout(5);
  assert.ok(holds(), String(holds));
}

/** Wraps a source to count its pulls and record when it is closed. */
export function watched(items) {
  const seen = { pulled: 0, isClosed: false };
  const source = pipe(
    items,
    inspect(() => seen.pulled++),
    onClose(() => (seen.isClosed = true)),
  );
  return { seen, source };
}

export const stallingAfter = (...items) => concat(items, fromFn(never));
