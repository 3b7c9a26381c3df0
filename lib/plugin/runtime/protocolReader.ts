// What a `ForeignCursor` does from the front. These are functions, so that a bundle holds only those that it calls.
import { LOWER, UPPER, type Side } from "../../core/bounds.js";
import { readsByIndex } from "../../core/byIndex.js";
import { checkAdvanced, checkFunction, checkHint, checkResult, MAX_COUNT } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { ADVANCE_BY, LIMIT_HINT, SIZE_HINT, type ADVANCE_BACK_BY, type ProtocolIterator } from "../../protocol.js";

/** One pass over an iterable, by the public protocol alone. */
export interface ProtocolReader {
  readonly source: Iterable<unknown>;
  readonly iterator: ProtocolIterator<unknown>;
  /** The iterator's `next`, which is looked up once, as by `for…of`. */
  step: () => IteratorResult<unknown>;
  /**
   * What a loop calls `next` on: the reader, or else an iterator of the platform's. That needs no checks and no closing,
   * and an engine inlines it where the loop calls it.
   */
  steps: { next(): { done?: boolean | undefined; value?: unknown } };
  /** On during each call, so that an iterator that throws counts as done and is not closed. */
  done?: boolean;
  value?: unknown;
  /** Set once it reads from the back. */
  advanceKey?: typeof ADVANCE_BACK_BY;
  /** How many a string has, which takes a scan. */
  codePoints?: number;
  next(): ProtocolReader;
  close(): void;
}

/** Gives no reader for an array or a typed array, which a loop reads by index. */
export function openReader(source: Iterable<unknown>): ProtocolReader | undefined {
  if (readsByIndex(source[Symbol.iterator], source)) return undefined;
  const iterator: ProtocolIterator<unknown> & { [Symbol.toStringTag]?: string } = source[Symbol.iterator]();
  const reader: ProtocolReader = {
    source,
    iterator,
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on `iterator`.
    step: iterator.next,
    steps: iterator,
    done: false,
    next() {
      if (this.done) return this;
      this.done = true;
      const result = checkResult(this.step.call(iterator));
      if (result.done) return this;
      this.value = result.value;
      this.done = false;
      return this;
    },
    close() {
      if (this.done) return;
      this.done = true;
      iterator.return?.();
    },
  };
  checkFunction("iterator", "next", reader.step, NOT_A_STEP);
  if (iterator.return || !/ Iterator$/.test(iterator[Symbol.toStringTag]!)) reader.steps = reader;
  return reader;
}

/** Copies what is left of a collection of the platform's, such as a Set, in one go. */
export function copyRest({ iterator, steps }: ProtocolReader): unknown[] | undefined {
  return steps === iterator ? [...(iterator as IterableIterator<unknown>)] : undefined;
}

export function advanceReader(reader: ProtocolReader, n: number): number {
  const { iterator, advanceKey = ADVANCE_BY } = reader;
  let passed = 0;
  if (!reader.done && iterator[advanceKey]) {
    reader.done = true;
    passed = iterator[advanceKey](n);
    // A wrong answer is no end: the iterator is still to be closed.
    reader.done = false;
    reader.done = checkAdvanced(advanceKey.description as string, n, passed) < n;
  } else {
    while (passed < n && !reader.steps.next().done) passed++;
  }
  return passed;
}

/** A bound on the items left, by the iterator's own hint. Without one it is zero, so the upper one needs `knownBound`. */
export function hintedBound(reader: ProtocolReader, side: Side = LOWER): number {
  const { iterator } = reader;
  if (reader.done || !iterator[SIZE_HINT]) return 0;
  reader.done = true;
  const hint = iterator[SIZE_HINT]();
  reader.done = false;
  return checkHint(hint, side);
}

export function isText(source: Iterable<unknown>): source is string {
  return source[Symbol.iterator] === String.prototype[Symbol.iterator];
}

/** The size of a Set or a Map whose way of iterating is not overridden. */
export function sizeOfCollection(source: Iterable<unknown>): number | undefined {
  const method: unknown = source[Symbol.iterator];
  return method === Set.prototype.values || method === Map.prototype.entries
    ? (source as Set<unknown>).size
    : undefined;
}

/** The bound that `pipe` knows once `taken` items are gone, which is exact also for a string, a Set and a Map. */
export function knownBound(reader: ProtocolReader, taken: number, side?: Side): number {
  const { source, iterator, done } = reader;
  if (done) return 0;
  const size = isText(source) ? (reader.codePoints ??= Array.from(source).length) : sizeOfCollection(source);
  if (size !== undefined) return Math.max(0, size - taken);
  return side === UPPER && !iterator[SIZE_HINT] ? Infinity : hintedBound(reader, side);
}

export function hintReader(reader: ProtocolReader, n: number): void {
  const { iterator } = reader;
  if (reader.done || !iterator[LIMIT_HINT] || n > MAX_COUNT) return;
  reader.done = true;
  iterator[LIMIT_HINT](n);
  reader.done = false;
}
