// What a `ForeignCursor` does from the front. These are functions, so that a bundle holds only those that it calls.
import { LOWER, type Side } from "../../core/bounds.js";
import { readsByIndex } from "../../core/byIndex.js";
import { checkAdvanced, checkFunction, checkHint, checkResult, MAX_COUNT } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { ADVANCE_BY, LIMIT_HINT, SIZE_HINT, type ProtocolIterator } from "../../protocol.js";

/** One pass over an iterable, by the public protocol alone. */
export interface ProtocolReader {
  readonly iterator: ProtocolIterator<unknown>;
  /** Looked up once, as by `for…of`. */
  readonly next: () => IteratorResult<unknown>;
  /** Off during each call, so that an iterator that throws counts as done and is not closed. */
  live: boolean;
  /** What `readNext` has read. */
  item?: unknown;
  /** How many a string has, which takes a scan. */
  codePoints?: number;
  close(): void;
}

/** Gives no reader for an array or a typed array, which a loop reads by index. */
export function openReader(source: Iterable<unknown>): ProtocolReader | undefined {
  if (readsByIndex(source[Symbol.iterator], source)) return undefined;
  const iterator = source[Symbol.iterator]();
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on `iterator`.
  const { next } = iterator;
  checkFunction("iterator", "next", next, NOT_A_STEP);
  return {
    iterator,
    next,
    live: true,
    close() {
      if (!this.live) return;
      this.live = false;
      iterator.return?.();
    },
  };
}

/** Tells whether there was another item. */
export function readNext(reader: ProtocolReader): boolean {
  if (!reader.live) return false;
  reader.live = false;
  const result = checkResult(reader.next.call(reader.iterator));
  if (result.done) return false;
  reader.item = result.value;
  return (reader.live = true);
}

export function advanceReader(reader: ProtocolReader, n: number): number {
  const { iterator } = reader;
  let passed = 0;
  if (reader.live && iterator[ADVANCE_BY]) {
    reader.live = false;
    passed = iterator[ADVANCE_BY](n);
    // A wrong answer is no end: the iterator is still to be closed.
    reader.live = true;
    reader.live = checkAdvanced(ADVANCE_BY.description as string, n, passed) === n;
  } else {
    while (passed < n && readNext(reader)) passed++;
  }
  return passed;
}

/** A bound on the items left, by the iterator's own hint. The upper one is asked for only where it has one. */
export function hintedBound(reader: ProtocolReader, side: Side = LOWER): number {
  const { iterator } = reader;
  if (!reader.live || !iterator[SIZE_HINT]) return 0;
  reader.live = false;
  const hint = iterator[SIZE_HINT]();
  reader.live = true;
  return checkHint(hint, side);
}

/** The lower bound that `pipe` knows once `taken` items are gone, which is exact also for a string, a Set and a Map. */
export function lowerBound(reader: ProtocolReader, source: Iterable<unknown>, taken: number): number {
  const method: unknown = source[Symbol.iterator];
  const size =
    method === String.prototype[Symbol.iterator]
      ? (reader.codePoints ??= Array.from(source).length)
      : method === Set.prototype.values || method === Map.prototype.entries
        ? (source as Set<unknown>).size
        : undefined;
  return size === undefined || !reader.live ? hintedBound(reader) : Math.max(0, size - taken);
}

export function hintReader(reader: ProtocolReader, n: number): void {
  const { iterator } = reader;
  if (!reader.live || !iterator[LIMIT_HINT] || n > MAX_COUNT) return;
  reader.live = false;
  iterator[LIMIT_HINT](n);
  reader.live = true;
}
