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
      await cancelled;
      return { value: undefined, done: true };
    },
  };
}
