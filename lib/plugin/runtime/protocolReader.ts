// Mirrors the forward methods of `ForeignCursor` as separate functions, so that a bundle includes only those it calls.
import { UPPER, type Side } from "../../core/bounds.js";
import { readsByIndex } from "../../core/byIndex.js";
import { checkAdvanced, checkHint, checkResult, fail, MAX_COUNT } from "../../core/checks.js";
import type { Pipeline } from "../../core/pipeline.js";
import { ADVANCE_BY, LIMIT_HINT, SIZE_HINT, type ProtocolIterator } from "../../protocol.js";

type Key = typeof ADVANCE_BY | typeof SIZE_HINT | typeof LIMIT_HINT;

interface Step {
  done?: boolean | undefined;
  value?: unknown;
}

/** One pass over an iterable, by the public protocol alone. */
export interface ProtocolReader {
  readonly source: Iterable<unknown>;
  readonly iterator: ProtocolIterator<unknown>;
  /**
   * The object on which a loop calls `next`. It is the reader, except for a built-in collection or a library pipeline.
   * Their iterators are used directly, since they need no checks, stay done, and can be inlined in the loop.
   */
  steps: { next(): Step };
  /** Set during each call, so that an iterator that throws counts as done and is not closed. */
  done?: boolean | undefined;
  value?: unknown;
  /** For a backward reader: the forward reader of the same iterator. */
  front?: ProtocolReader;
  /** The cached number of code points in a string, since counting them takes a scan. */
  codePoints?: number;
  next(): ProtocolReader;
  close(): void;
}

/** Returns `undefined` for an array or a typed array, which a loop reads by index. */
export function openReader(source: Iterable<unknown>): ProtocolReader | undefined {
  if (readsByIndex(source[Symbol.iterator], source)) return undefined;
  const iterator: ProtocolIterator<unknown> & { [Symbol.toStringTag]?: string } = source[Symbol.iterator]();
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is looked up once, as by `for…of`.
  const { next } = iterator;
  if (typeof next !== "function") fail(TypeError, "iterator", "next", "a function", next);
  const reader = {
    source,
    iterator,
    next() {
      if (!reader.done) {
        reader.done = true;
        ({ value: reader.value, done: reader.done } = checkResult<Step>(next.call(iterator)));
      }
      return reader;
    },
    close() {
      if (!reader.done) {
        reader.done = true;
        iterator.return?.();
      }
    },
  } as ProtocolReader;
  reader.steps =
    (source as Partial<Pipeline<unknown>>).openWith ||
    (!iterator.return && / Iterator/.test(iterator[Symbol.toStringTag]!))
      ? iterator
      : reader;
  return reader;
}

/** Copies the remaining items of a built-in collection, such as a Set, in one go. */
export function copyRest({ iterator, steps }: ProtocolReader): unknown[] | undefined {
  return steps === iterator && !iterator.return ? [...(iterator as IterableIterator<unknown>)] : undefined;
}

/** Calls a protocol method. If it returns an invalid value, the reader is not done, so the iterator is still closed. */
function ask<Answer>(reader: ProtocolReader, key: Key, n?: number): Answer {
  reader.done = true;
  const answer = (reader.iterator[key] as (n?: number) => Answer)(n);
  reader.done = false;
  return answer;
}

export function advanceReader(reader: ProtocolReader, n: number): number {
  let passed = 0;
  if (reader.done || !reader.iterator[ADVANCE_BY]) while (passed < n && !reader.steps.next().done) passed++;
  else reader.done = (passed = checkAdvanced(ADVANCE_BY.description as string, n, ask(reader, ADVANCE_BY, n))) < n;
  return passed;
}

/** A bound from the iterator's size hint, or 0 if it has none. For an upper bound, use `knownBound`. */
export function hintedBound(reader: ProtocolReader, side?: Side): number {
  return reader.done || !reader.iterator[SIZE_HINT] ? 0 : checkHint(ask(reader, SIZE_HINT), side!);
}

export function isText(source: Iterable<unknown>): source is string {
  return source[Symbol.iterator] === String.prototype[Symbol.iterator];
}

/** The size of a Set or a Map whose `Symbol.iterator` is not overridden. */
export function sizeOfCollection(source: Iterable<unknown>): number | undefined {
  const method: unknown = source[Symbol.iterator];
  return method === Set.prototype.values || method === Map.prototype.entries
    ? (source as Set<unknown>).size
    : undefined;
}

/** The bound that `pipe` would know after `taken` items. It is exact for a string, a Set and a Map too. */
export function knownBound(reader: ProtocolReader, taken: number, side?: Side): number {
  const { source, iterator, done } = reader;
  if (done) return 0;
  const size = isText(source) ? (reader.codePoints ??= Array.from(source).length) : sizeOfCollection(source);
  if (size !== undefined) return Math.max(0, size - taken);
  return side === UPPER && !iterator[SIZE_HINT] ? Infinity : hintedBound(reader, side);
}

export function hintReader(reader: ProtocolReader, n: number): void {
  if (!reader.done && reader.iterator[LIMIT_HINT] && n <= MAX_COUNT) ask(reader, LIMIT_HINT, n);
}
