/// <reference lib="esnext.disposable" preserve="true" />
import { MAX_ARRAY_LENGTH } from "../core/bounds.js";
import { checkBare, checkCount, checkLimit, checkSource } from "../core/checks.js";
import { chunkOf } from "../core/chunking.js";
import { nthOf, orUndefined, type Cursor } from "../core/cursor.js";
import { checkSize } from "../core/exhaust.js";
import { BACK } from "../core/flags.js";
import { open } from "../core/pipeline.js";
import { Reader, toResult } from "../core/reader.js";
import { asIterable } from "../core/reading/asIterable.js";
import { withBack } from "../core/reading/backEnd.js";
import {
  LIMIT_HINT,
  SIZE_HINT,
  type Advanceable,
  type DoubleEnded,
  type SizeHint,
  type SizeHinted,
} from "../protocol.js";

/**
 * An open iterator with methods to step through it by hand. Stepping leaves it open for the next call. Methods that
 * work from the back use the source's back end. If the source has no back end, the first such call buffers the
 * remaining items. An error from the source closes the handle, but a bad argument does not.
 *
 * @category Handles
 */
export interface Handle<T> extends Advanceable, SizeHinted, Partial<DoubleEnded<T>>, Disposable {
  [Symbol.iterator](): this;
  /** Hints that you expect to take or skip at most `n` more items. Call it before you take or skip any. */
  [LIMIT_HINT](n: number): void;
  /** Takes the next item. */
  next(): IteratorResult<T, undefined>;
  /** Takes the last item. */
  nextBack(): IteratorResult<T, undefined>;
  /** Skips `n` items and takes the next one. */
  nth(n: number): T | undefined;
  /** Skips `n` items from the back and takes the last one left. */
  nthBack(n: number): T | undefined;
  /** Skips up to `n` items, and returns how many it skipped. */
  advanceBy(n: number): number;
  /** Skips up to `n` items from the back, and returns how many it skipped. */
  advanceBackBy(n: number): number;
  /** Takes up to `n` items, and returns them in an array. */
  nextChunk(n: number): T[];
  /** Returns bounds on the number of items left. */
  sizeHint(): SizeHint;
  /** Closes the source. The end of a `using` block calls this method. */
  return(): IteratorResult<T, undefined>;
}

/**
 * Opens a source as a {@link Handle}, so that you can step through it by hand. The source may also be a bare `{ next }`
 * iterator.
 *
 * Cost: O(1) for each step. Without a back end, the first step from the back buffers the rest.
 *
 * @throws TypeError if `source` is neither iterable nor an iterator.
 * @example
 * const numbers = iter(range(100));
 * numbers.nextChunk(2); // => [0, 1]
 * numbers.nth(10); // => 12
 * numbers.nextBack().value; // => 99
 * @category Handles
 */
export function iter<T>(source: Iterable<T> | Iterator<T>): Handle<T> {
  return new Stepper(openHandle("iter", source));
}

export function openHandle<T>(name: string, source: Iterable<T> | Iterator<T>): Cursor<T> {
  const iterable = asIterable(source);
  checkBare(name, iterable);
  checkSource(name, iterable);
  return open(iterable);
}

/** If the platform has no `Symbol.dispose`, compiled `using` blocks look for this registered symbol. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? /* @__PURE__ */ Symbol.for("Symbol.dispose");

export class Stepper<T> extends Reader<T> implements Handle<T> {
  private reversible = false;

  nextBack(): IteratorResult<T, undefined> {
    this.prepareBack("nextBack");
    return toResult(this.guard((cursor) => cursor.pull(BACK)));
  }

  nth(n: number): T | undefined {
    checkCount("nth", "n", n);
    return orUndefined(this.guard((cursor) => nthOf(cursor, n)));
  }

  nthBack(n: number): T | undefined {
    checkCount("nthBack", "n", n);
    this.prepareBack("nthBack");
    return orUndefined(this.guard((cursor) => nthOf(cursor, n, BACK)));
  }

  advanceBy(n: number): number {
    return this.pass("advanceBy", n);
  }

  advanceBackBy(n: number): number {
    checkLimit("advanceBackBy", "n", n);
    if (n > 0) this.prepareBack("advanceBackBy");
    return this.pass("advanceBackBy", n, BACK);
  }

  nextChunk(n: number): T[] {
    this.checkRoom("nextChunk", n);
    return n ? this.guard((cursor) => chunkOf(cursor, n, 0)) : [];
  }

  sizeHint(): SizeHint {
    return this[SIZE_HINT]();
  }

  [DISPOSE](): void {
    this.return();
  }

  /**
   * Checks a count of items to buffer. A count too large for an array throws only if the source is known to be too
   * long.
   */
  protected checkRoom(name: string, n: number): void {
    checkCount(name, "n", n);
    if (n > MAX_ARRAY_LENGTH) checkSize(name, this.sizeHint()[0], MAX_ARRAY_LENGTH);
  }

  protected prepareBack(name: string): void {
    if (!this.reversible) this.source = this.guard((cursor) => withBack(name, cursor));
    this.reversible = true;
  }
}
