import {
  ADVANCE_BACK_BY,
  ADVANCE_BY,
  LIMIT_HINT,
  NEXT_BACK,
  SIZE_HINT,
  type ProtocolIterator,
  type SizeHint,
} from "../protocol.js";
import { LOWER, UPPER } from "./bounds.js";
import { checkLimit } from "./checks.js";
import { abort } from "./closing.js";
import { END, isEnd, type Cursor, type End } from "./cursor.js";
import { EMPTY } from "./cursors/arrayCursor.js";
import { HAS } from "./cursors/foreignCursor.js";
import { INSPECT, Opaque } from "./describing.js";
import { advanceUpTo } from "./exhaust.js";
import { BACK } from "./flags.js";
import { BACK_END, type Trait } from "./traits.js";

/** The iterator that users get. It implements the protocol over a cursor, and closes the cursor after an error. */
export class Reader<T> extends Opaque implements ProtocolIterator<T> {
  declare [NEXT_BACK]?: () => IteratorResult<T, undefined>;
  declare [ADVANCE_BACK_BY]?: (n: number) => number;

  constructor(protected source: Cursor<T>) {
    super();
    // The presence of these methods means that the iterator has a back end, so they cannot be on the prototype.
    if (this.guard((cursor) => cursor.has(BACK_END))) {
      this[NEXT_BACK] = () => toResult(this.guard((cursor) => cursor.pull(BACK)));
      this[ADVANCE_BACK_BY] = (n) => this.pass("advanceBackBy", n, BACK);
    }
  }

  next(): IteratorResult<T, undefined> {
    try {
      return toResult(this.source.pull());
    } catch (error) {
      abort(this, error);
    }
  }

  return(): IteratorResult<T, undefined> {
    this.close();
    return toResult<T>(END);
  }

  [Symbol.iterator](): this {
    return this;
  }

  [ADVANCE_BY](n: number): number {
    return this.pass("advanceBy", n);
  }

  [SIZE_HINT](): SizeHint {
    return this.guard((cursor) => [cursor.bound(LOWER), cursor.bound(UPPER)]);
  }

  [LIMIT_HINT](n: number): void {
    if (checkLimit("limitHint", "n", n) > 0) this.guard((cursor) => cursor.hintLimit(n));
  }

  [HAS](trait: Trait): boolean {
    return this.source.has(trait);
  }

  [INSPECT](): string {
    return "Iterator";
  }

  protected pass(name: string, n: number, back?: boolean): number {
    checkLimit(name, "n", n);
    return this.guard((cursor) => advanceUpTo(name, cursor, n, back));
  }

  /** Uses the cursor, and closes it if that fails. */
  protected guard<R>(use: (cursor: Cursor<T>) => R): R {
    try {
      return use(this.source);
    } catch (error) {
      abort(this, error);
    }
  }

  /** Closes the cursor. It drops the reference first, so that no later call reaches the cursor. */
  close(): void {
    const { source } = this;
    this.source = EMPTY;
    source.close();
  }
}

/** Using one object literal for both outcomes lets a JavaScript engine avoid the allocation in `for…of`. */
export function toResult<T>(item: T | End): IteratorResult<T, undefined> {
  const done = isEnd(item);
  return { value: done ? undefined : item, done } as IteratorResult<T, undefined>;
}
