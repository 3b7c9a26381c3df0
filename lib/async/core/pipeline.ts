import { openBuiltIn, Pipeline } from "../../core/pipeline.js";
import { open as openSync } from "../../core/pipeline.js";
import { closeQuietly } from "./closing.js";
import type { AsyncCursor } from "./cursor.js";
import { AsyncForeignCursor, ForeignCursor } from "./cursors/foreignCursor.js";
import { isNodeStream, NodeStreamCursor } from "./cursors/nodeStreamCursor.js";
import { SyncCursor } from "./cursors/syncCursor.js";
import { readStream } from "./readStream.js";
import { Reader } from "./reader.js";
import { isSync, isWebStream } from "./sourceChecks.js";
import type { Awaitable, Source } from "./types.js";

export type Open = <T>(source: Source<T>) => AsyncCursor<T>;

/** Makes the cursor for one pass. It has no effect but through `open`, because `preview` also calls it. */
export type MakeCursor<T, U> = (source: Source<T>, open: Open, others?: readonly Source<unknown>[]) => AsyncCursor<U>;

/** What every async source and stage returns: a recipe for cursors, with no state of its own. */
export class AsyncPipeline<T, U> implements AsyncIterable<U> {
  /** @param others What it reads besides `source`, as `zip` and `chain` do. */
  constructor(
    readonly make: MakeCursor<T, U>,
    readonly source: Source<T>,
    readonly others?: readonly Source<unknown>[],
  ) {}

  [Symbol.asyncIterator](): AsyncIterator<U> {
    return new Reader(open<U>(this));
  }
}

/** Makes a source: a pipeline that reads no other iterable. The sync `fromCursor` says why it has a default. */
export function fromCursor<T>(make: () => AsyncCursor<T>, nothing = ""): AsyncIterable<T> {
  return new AsyncPipeline(make, nothing);
}

export function open<T>(source: Source<T>): AsyncCursor<T> {
  if (source instanceof AsyncPipeline) return source.make(source.source, open, source.others) as AsyncCursor<T>;
  if (isWebStream(source)) return new AsyncForeignCursor(readStream<T>(source));
  if (!isSync(source)) {
    return isNodeStream<T>(source)
      ? new NodeStreamCursor(source)
      : new AsyncForeignCursor(source[Symbol.asyncIterator]());
  }
  const cursor = source instanceof Pipeline ? openSync<Awaitable<T>>(source) : openBuiltIn(source);
  return cursor ? new SyncCursor(cursor) : new ForeignCursor(source[Symbol.iterator]());
}

/** Opens every source. If one fails to open, those before it are closed. */
export function openAll<T>(sources: readonly Source<T>[], open: Open): AsyncCursor<T>[] {
  const cursors: AsyncCursor<T>[] = [];
  try {
    for (const source of sources) cursors.push(open(source));
  } catch (error) {
    cursors.forEach((cursor) => void closeQuietly(cursor));
    throw error;
  }
  return cursors;
}
