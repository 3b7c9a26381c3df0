import { indexed } from "../../common/indexed.js";
import type { Plan } from "../../core/plan.js";
import type { AsyncCursor } from "../core/cursor.js";
import { itself } from "../core/cursors/sift.js";
import { SyncCursor } from "../core/cursors/syncCursor.js";
import { fromCursor } from "../core/pipeline.js";

/** Makes a source whose items come from a callback, as a stage over the indexes below `length`. */
export function produced<T>(
  plan: Plan,
  length: number,
  make: (indexes: AsyncCursor<number>) => AsyncCursor<T>,
): AsyncIterable<T> {
  return fromCursor(plan, () => make(new SyncCursor(indexed(length, itself))));
}
