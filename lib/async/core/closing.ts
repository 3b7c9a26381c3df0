import type { Awaitable } from "./types.js";

interface Closable {
  close(): Awaitable<unknown>;
}

/** Closes after a failure and rejects with that failure, which wins over one from closing. */
export async function abort(cursor: Closable, error: unknown): Promise<never> {
  await closeQuietly(cursor);
  throw error;
}

export async function closeQuietly(cursor: Closable): Promise<void> {
  try {
    await cursor.close();
  } catch {
    // Either an earlier error explains what happened, or nobody is listening any more.
  }
}

/** For a `close` that comes from a callback in mid-pull: that pull may still open a source, so it goes first. */
export async function closeAfterPull(cursor: Closable): Promise<void> {
  await Promise.resolve();
  await cursor.close();
}

/** Tells every cursor to close, in order, and then waits for them all. The first one's error wins. */
export async function closeAll(cursors: Iterable<Closable>): Promise<void> {
  const outcomes = await Promise.allSettled(Array.from(cursors, async (cursor) => await cursor.close()));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/** Closes `outer` only when the parts that came from it are closed, since they may need it until then. */
export async function closeNested(parts: Iterable<Closable>, outer: Closable): Promise<void> {
  await closeAll(parts).catch((error: unknown) => abort(outer, error));
  await outer.close();
}
