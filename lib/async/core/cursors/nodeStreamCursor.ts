import type { Awaitable } from "../types.js";
import { AsyncForeignCursor } from "./foreignCursor.js";

/** What is used of a Node stream, besides its iterator. */
interface NodeStream<T> extends AsyncIterable<Awaitable<T>> {
  readonly destroyed: boolean;
  read(): unknown;
  destroy(): unknown;
}

export function isNodeStream<T>(source: AsyncIterable<Awaitable<T>>): source is NodeStream<T> {
  const { read, destroy } = source as Partial<NodeStream<T>>;
  return typeof read === "function" && typeof destroy === "function";
}

/** A Node stream's iterator destroys it on `return()`, but not before the first pull or during one. This does. */
export class NodeStreamCursor<T> extends AsyncForeignCursor<T> {
  constructor(private readonly stream: NodeStream<T>) {
    super(stream[Symbol.asyncIterator]());
  }

  override async close(): Promise<void> {
    const { stream } = this;
    const wasOpen = this.live || this.answer.isBusy();
    await super.close();
    if (wasOpen && !stream.destroyed) stream.destroy();
  }
}
