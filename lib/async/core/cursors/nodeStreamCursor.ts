import { abort, closeQuietly } from "../closing.js";
import { takeHeldError, type ErrorEvents } from "../heldErrors.js";
import type { Awaitable } from "../types.js";
import { AsyncForeignCursor } from "./foreignCursor.js";

/** What is used of a Node stream. A `readline` interface has none of the optional members. */
interface NodeStream<T> extends AsyncIterable<Awaitable<T>>, ErrorEvents {
  readonly destroyed?: boolean;
  read?(): unknown;
  destroy?(): unknown;
  /** A string in the request that an HTTP server gets. */
  readonly method?: unknown;
}

/** A Node stream's iterator destroys it on `return()`, but not before the first pull or during one. This does. */
export class NodeStreamCursor<T> extends AsyncForeignCursor<T> {
  constructor(private readonly stream: NodeStream<T>) {
    super(stream[Symbol.asyncIterator]());
  }

  protected override askNext(): Awaitable<IteratorResult<Awaitable<T>>> {
    const failure = takeHeldError(this.stream);
    return failure ? abort({ close: () => this.release() }, failure.error) : super.askNext();
  }

  protected override async release(isPending?: boolean): Promise<void> {
    const { stream } = this;
    // Behind a pending read, `return()` waits until the stream is destroyed.
    if (isPending) void closeQuietly({ close: () => super.release() });
    else await super.release();
    if (stream.destroyed || !stream.read || !stream.destroy) return;
    // A server's request takes its socket with it, and the response still needs that. Node's `pipeline` does the same.
    if (typeof stream.method === "string" && Object.hasOwn(stream, "socket")) Reflect.set(stream, "socket", null);
    stream.destroy();
  }
}
