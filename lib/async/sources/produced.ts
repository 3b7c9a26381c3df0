import { indexed } from "../../core/cursors/indexed.js";
import { fromCursor as fromSyncCursor } from "../../core/pipeline.js";
import type { AsyncCursor } from "../core/cursor.js";
import { itself } from "../core/cursors/sift.js";
import { AsyncPipeline } from "../core/pipeline.js";

/** Makes a source whose items come from a callback, as a stage over the indexes below `length`. */
export function produced<T>(length: number, make: (indexes: AsyncCursor<number>) => AsyncCursor<T>): AsyncIterable<T> {
  // Bound, because webpack 5.114's minifier loses the callee of `() => indexed(length, itself)` when it inlines it.
  const indexes = fromSyncCursor((indexed<number>).bind(undefined, length, itself));
  return new AsyncPipeline<number, T>((source, open) => make(open(source)), indexes);
}
