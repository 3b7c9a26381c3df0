import { abort, closeQuietly } from "../closing.js";
import { takeHeldError, type ErrorEvents } from "../heldErrors.js";
import type { Awaitable } from "../types.js";
import { AsyncForeignCursor } from "./foreignCursor.js";

/** The members of a Node stream that are used here. A `readline` interface has none of the optional ones. */
interface NodeStream<T> extends AsyncIterable<Awaitable<T>>, ErrorEvents {
  readonly destroyed?: boolean;
  read?(): unknown;
  destroy?(): unknown;
  /** A string if the stream is an HTTP server's incoming request. */
  readonly method?: unknown;
}

/** Destroys a Node stream on closing. The stream's own iterator fails to do so before the first pull or during one. */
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
    // While a read is pending, `return()` does not settle until the stream is destroyed.
    if (isPending) void closeQuietly({ close: () => super.release() });
    else await super.release();
    if (stream.destroyed || !stream.read || !stream.destroy) return;
    // Destroying a server's request destroys its socket, which the response needs. Node's `pipeline` detaches it too.
    if (typeof stream.method === "string" && Object.hasOwn(stream, "socket")) Reflect.set(stream, "socket", null);
    stream.destroy();
  }
}
