import type { AsyncCursor } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { itself } from "../../core/cursors/sift.js";
import { drain } from "../../core/exhaust.js";
import { open } from "../../core/pipeline.js";
import type { Task } from "../../core/task.js";

/** Buffers the source on first need, and yields the items as `sort` arranges them. */
export function sorting<T>(name: string, source: AsyncCursor<T>, sort: (items: T[]) => Task<T[]>): AsyncCursor<T> {
  function* rebuild(cursor: AsyncCursor<T>): Task<AsyncCursor<T>> {
    return open<T>(yield* sort(yield* drain(cursor, name)));
  }
  return new Deferred(source, rebuild, itself);
}
