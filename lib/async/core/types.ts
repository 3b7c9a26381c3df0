import type { Narrowed } from "../../common/types.js";
import { ADVANCE_BY, LIMIT_HINT, type SizeHinted } from "../../protocol.js";

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** What is used of a web `ReadableStream`, spelled out so that no DOM or Node types are needed. */
export interface WebStream<T> {
  getReader(): { read(): PromiseLike<unknown>; cancel(): PromiseLike<unknown>; releaseLock(): void };
  /** Never called. It tells the type of the chunks, which the overloads of `getReader` hide. */
  pipeTo(destination: { getWriter(): { write(chunk: T): unknown } }): unknown;
}

/** What every async operation reads: an async iterable, a sync one, or a web `ReadableStream`. Items are awaited. */
export type Source<T> = AsyncIterable<Awaitable<T>> | Iterable<Awaitable<T>> | WebStream<T>;

/** An iterator of either kind. It may be a bare `{ next }`. */
export type OpenIterator<T> = AsyncIterator<Awaitable<T>> | Iterator<Awaitable<T>>;

/** An async iterator that can skip. */
export interface AsyncAdvanceable {
  /** Passes over up to `n` items without producing them and gives how many. Fewer than `n` means the end. */
  [ADVANCE_BY](n: number): Awaitable<number>;
}

/** An async iterator that may skip, and may know its size. Both hints are synchronous. */
export interface AsyncProtocolIterator<T> extends AsyncIterator<T>, Partial<AsyncAdvanceable>, Partial<SizeHinted> {
  /** As in the main entry: the reader expects to take or pass at most `n` more items. */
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

/** A step that makes an async iterable of any source, as `map(f)` does. */
export type Stage<T, U> = (source: Source<T>) => AsyncIterable<U>;

/** A step that reads any source and promises a result, as `sum` does. */
export type Consumer<T, R> = (source: Source<T>) => Promise<R>;

/** A stage that gives items of the type that it gets, whatever that is. */
export type PassingStage = <T>(source: Source<T>) => AsyncIterable<T>;

/**
 * A stage that gives items of the type that it gets, which may be any subtype of `T`. The source names `T` too, or
 * `pipe` could not infer it for a callback.
 */
export type KeepingStage<T> = <U extends T>(source: Source<U> & Source<T>) => AsyncIterable<U>;

/** A stage that gives only the items that a type guard for `S` accepts. */
export type NarrowingStage<T, S> = <U extends T>(source: Source<U> & Source<T>) => AsyncIterable<Narrowed<U, S>>;

/** Gives a negative number if `a` comes first, a positive one if `b` does, and zero for a tie. */
export type AsyncComparator<T> = (a: T, b: T) => Awaitable<number>;
