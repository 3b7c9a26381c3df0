import type { Awaitable } from "./types.js";

interface Closable {
  close(): Awaitable<unknown>;
}

/** Closes `cursor` after a failure, and rejects with `error` even if closing fails too. */
export async function abort(cursor: Closable, error: unknown): Promise<never> {
  await closeQuietly(cursor);
  throw error;
}

export async function closeQuietly(cursor: Closable): Promise<void> {
  try {
    await cursor.close();
  } catch {
    // Either an earlier error is being reported, or no caller is left to report this one to.
  }
}

/** For a `close` called by a callback in mid-pull. That pull may still open a source, so it must return first. */
export async function closeAfterPull(cursor: Closable): Promise<void> {
  await Promise.resolve();
  await cursor.close();
}

/** Starts closing every cursor in order, then waits for them all. Rejects with the error of the first that failed. */
export async function closeAll(cursors: Iterable<Closable>): Promise<void> {
  const outcomes = await Promise.allSettled(Array.from(cursors, async (cursor) => await cursor.close()));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/**
 * Closes the parts that came from `outer`, and only then `outer`, because the parts may need it until they are closed.
 */
export async function closeNested(parts: Iterable<Closable>, outer: Closable): Promise<void> {
  await closeAll(parts).catch((error: unknown) => abort(outer, error));
  await outer.close();
}
