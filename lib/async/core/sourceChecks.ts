import { adviceOnSource } from "../../core/advice.js";
import { checkBare, fail, isIterable, isIterator } from "../../core/checks.js";
import { handOver } from "./handOver.js";
import type { Awaitable, OpenIterator, Source, WebStream } from "./types.js";

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator] === "function";
}

export function isWebStream(value: unknown): value is WebStream<unknown> {
  return typeof (value as Partial<WebStream<unknown>> | undefined)?.getReader === "function";
}

export function isSource(value: unknown): value is Source<unknown> {
  return isAsyncIterable(value) || isIterable(value) || isWebStream(value);
}

/** Checks a source that is passed to an operation. From here on, the library reports the source's errors. */
export function checkSource(name: string, value: unknown, parameter = "source"): void {
  checkKind(name, value, parameter);
  handOver(value);
}

/** Checks a source that is only inspected, as by `sizeHint`. Its errors stay with its owner. */
export function checkShownSource(name: string, source: unknown): void {
  checkBare(name, source);
  checkKind(name, source, "source");
}

function checkKind(name: string, value: unknown, parameter: string): void {
  if (!isSource(value)) fail(TypeError, name, parameter, "iterable or async iterable", value, adviceOnSource(value));
}

/** Checks the source of an operation without parameters. */
export function checkBareSource(name: string, source: unknown): void {
  checkBare(name, source);
  checkSource(name, source);
}

/** Checks the sources of a rest parameter. */
export function checkSources(name: string, parameter: string, sources: readonly unknown[]): void {
  sources.forEach((source, index) => checkSource(name, source, `${parameter}[${index}]`));
}

/** Wraps a bare `{ next }` iterator as a source. Any other value is returned unchanged, for the caller to check. */
export function asSource<T>(source: Source<T> | OpenIterator<T>): Source<T> {
  if (isSource(source) || !isIterator(source)) return source as Source<T>;
  // The wrapper has `next` so that it is recognised as one-shot.
  const iterable = { next: () => source.next(), [Symbol.asyncIterator]: () => source };
  return iterable as never;
}

/** A source that is both sync and async is read as async. */
export function isSync<T>(source: Source<T>): source is Iterable<Awaitable<T>> {
  return !isAsyncIterable(source) && !isWebStream(source);
}
