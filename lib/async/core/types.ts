import type { Narrowed } from "../../common/types.js";
import { ADVANCE_BY, LIMIT_HINT, type SizeHinted } from "../../protocol.js";

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** The members of a web `ReadableStream` that the library uses, declared here so that you need no DOM or Node types. */
export interface WebStream<T> {
  getReader(): { read(): PromiseLike<unknown>; cancel(): PromiseLike<unknown>; releaseLock(): void };
  /** Never called. It lets TypeScript infer the type of the chunks, which the overloads of `getReader` hide. */
  pipeTo(destination: { getWriter(): { write(chunk: T): unknown } }): unknown;
}

/** What every async operation reads: an async iterable, a sync one, or a web `ReadableStream`. Items are awaited. */
export type Source<T> = AsyncIterable<Awaitable<T>> | Iterable<Awaitable<T>> | WebStream<T>;

/** A sync or async iterator. It may be a bare `{ next }`. */
export type OpenIterator<T> = AsyncIterator<Awaitable<T>> | Iterator<Awaitable<T>>;

/** An async iterator that can skip. */
export interface AsyncAdvanceable {
  /** Skips up to `n` items without producing them, and returns how many it skipped. Fewer than `n` means the end. */
  [ADVANCE_BY](n: number): Awaitable<number>;
}

/** An async iterator that may skip, and may know its size. Its size hint and its limit hint are synchronous. */
export interface AsyncProtocolIterator<T> extends AsyncIterator<T>, Partial<AsyncAdvanceable>, Partial<SizeHinted> {
  /** Tells the iterator that the reader expects to take or skip at most `n` more items. */
  [LIMIT_HINT]?(n: number): void;
}

/** The type of a source's items, once awaited. */
export type ItemOf<S> =
  S extends AsyncIterable<infer T>
    ? Awaited<T>
    : S extends Iterable<infer T>
      ? Awaited<T>
      : S extends WebStream<infer T>
        ? T
        : never;

/** The item types of a tuple of sources. */
export type ItemsOf<S extends readonly unknown[]> = { -readonly [K in keyof S]: ItemOf<S[K]> };

/** A step that turns any source into an async iterable, as `map(f)` does. */
export type Stage<T, U> = (source: Source<T>) => AsyncIterable<U>;

/** A step that reads any source and returns a promise of a result, as `sum` does. */
export type Consumer<T, R> = (source: Source<T>) => Promise<R>;

/** A stage that accepts items of any type, and yields items of the same type. */
export type PassingStage = <T>(source: Source<T>) => AsyncIterable<T>;

/**
 * A stage that accepts items of any subtype of `T`, and yields items of that same subtype. The parameter also names
 * `Source<T>` so that `pipe` can infer `T` for a callback.
 */
export type KeepingStage<T> = <U extends T>(source: Source<U> & Source<T>) => AsyncIterable<U>;

/** A stage that yields only the items that a type guard for `S` accepts. */
export type NarrowingStage<T, S> = <U extends T>(source: Source<U> & Source<T>) => AsyncIterable<Narrowed<U, S>>;

/** Returns a negative number if `a` comes first, a positive one if `b` does, and zero for a tie. */
export type AsyncComparator<T> = (a: T, b: T) => Awaitable<number>;
