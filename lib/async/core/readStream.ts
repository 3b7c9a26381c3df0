import type { WebStream } from "./types.js";

/** Iterates a web stream. Unlike the stream's own iterator, this one can cancel it while a read is pending. */
export function readStream<T>(stream: WebStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    async next() {
      let result;
      try {
        return (result = (await reader.read()) as IteratorResult<T>);
      } finally {
        if (!result || result.done) reader.releaseLock();
      }
    },
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      await waitBriefly(cancelled);
      return { value: undefined, done: true };
    },
  };
}

declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

const CANCEL_WAIT_MS = 100;

/**
 * Waits for a cancel, but not for ever. A branch of a teed stream, such as the body of a cloned `Response`, confirms a
 * cancel only when the other branch is done too, which may be never. It looks the same as a stream that closes slowly.
 */
function waitBriefly(cancelled: PromiseLike<unknown>): Promise<unknown> {
  let timer: unknown;
  const givenUp = new Promise<void>((resolve) => (timer = setTimeout(resolve, CANCEL_WAIT_MS)));
  return Promise.race([cancelled, givenUp]).finally(() => clearTimeout(timer));
}
