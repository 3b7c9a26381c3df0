import { indexed } from "../../core/cursors/indexed.js";
import { fromCursor as fromSyncCursor } from "../../core/pipeline.js";
import type { AsyncCursor } from "../core/cursor.js";
import { AsyncPipeline } from "../core/pipeline.js";

/** Makes a source whose items come from a callback, as a stage over the indexes below `length`. */
export function produced<T>(length: number, make: (indexes: AsyncCursor<number>) => AsyncCursor<T>): AsyncIterable<T> {
  return new AsyncPipeline<number, T>((source, open) => make(open(source)), indexesBelow(length));
}

function indexesBelow(length: number): Iterable<number> {
  return fromSyncCursor(() => indexed(length, (index) => index));
}
