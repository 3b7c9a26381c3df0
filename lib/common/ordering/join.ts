import { END, isEnd, UPPER, type End, type Side } from "../../core/cursor.js";
import type { JoinKind } from "./joinKind.js";
import { hasNoPlace, isDescending, plainKey } from "./keys.js";
import { compareNatural, RISING, showKey, STRICT } from "./order.js";

const NAME = "joinSorted";

export type Pair<L, R> = [L | undefined, R | undefined];

/** The item at which one source of a join stands. */
export class JoinInput<T> {
  item: T | End = END;
  key: unknown = undefined;
  /** Whether `item` is used up, so that `put` or `end` must come next. */
  isDue = true;
  /** Whether `key` ties with the one before. */
  repeats = false;
  count = 0;

  constructor(private readonly parameter: string) {}

  put(key: unknown, item: T): void {
    const order = this.count > 0 ? compareKeys(this.key, key) : -1;
    if (order > 0) this.failFalling(key);
    this.item = item;
    this.key = key;
    this.isDue = false;
    this.repeats = order === 0;
    this.count++;
  }

  end(): void {
    this.item = END;
    this.isDue = false;
  }

  take(): T {
    this.isDue = true;
    return this.item as T;
  }

  private failFalling(key: unknown): never {
    const { parameter } = this;
    const keyName = parameter === "right" ? "rightKey" : "leftKey";
    throw new RangeError(
      `${NAME}: ${parameter} must be sorted by ${keyName}, got ${showKey(key)} after ${showKey(this.key)} at index ` +
        `${this.count}; sort it with sortedBy(${keyName})${key === null ? ", which puts null first" : ""}`,
    );
  }
}

/** A merge join that never pulls: it asks its owner for each item, and only when the next pair depends on it. */
export class Join<L, R> {
  readonly left = new JoinInput<L>("source");
  readonly right = new JoinInput<R>("right");
  /** The right items that have the left item's key, as far as they are read, and how many of them it has met. */
  private run: R[] = [];
  private paired = 0;
  /** The `count` of the left item that `paired` and `canMatch` are about. */
  private current = 0;
  private canMatch = false;

  constructor(private readonly kind: JoinKind) {}

  /** Gives the next pair, the end, or the input that is due. */
  next(): Pair<L, R> | End | JoinInput<L> | JoinInput<R> {
    const { left, right, kind } = this;
    for (;;) {
      if (left.isDue) return left;
      if (isEnd(left.item)) return this.afterLeft();
      if (this.current < left.count) this.beginLeft();
      const { run, canMatch } = this;
      if (this.paired < run.length) return [left.item, run[this.paired++]];

      const looksRight = canMatch || kind === "full";
      if (looksRight && right.isDue) return right;
      const order = looksRight && !isEnd(right.item) ? compareKeys(left.key, right.key) : -1;
      if (order > 0) {
        const unmatched = right.take();
        if (kind === "full") return [undefined, unmatched];
      } else if (order === 0 && canMatch) {
        run.push(right.take());
      } else if (run.length > 0) {
        left.take();
      } else if (kind !== "inner") {
        return [left.take(), undefined];
      } else if (!right.isDue && isEnd(right.item)) {
        return endEarly(left, right);
      } else {
        left.take();
      }
    }
  }

  /** A bound on the pairs left, from the same bound on what each source has yet to give. */
  bound(side: Side, left: Bounded, right: Bounded): number {
    if (side === UPPER) return Infinity;
    return this.kind === "inner" ? 0 : Math.max(left.bound(side), this.kind === "full" ? right.bound(side) : 0);
  }

  private beginLeft(): void {
    const { left } = this;
    this.current = left.count;
    this.paired = 0;
    if (left.repeats) return;
    this.run = [];
    this.canMatch = isComplete(left.key);
  }

  private afterLeft(): Pair<L, R> | End | JoinInput<R> {
    const { left, right } = this;
    if (this.kind !== "full") return endEarly(right, left);
    if (right.isDue) return right;
    return isEnd(right.item) ? END : [undefined, right.take()];
  }
}

interface Bounded {
  bound(side: Side): number;
}

/**
 * Ends with one source unfinished. If its first key alone lay beyond all of the other's, it may well be sorted the
 * wrong way round, and its second key is read to find that out.
 */
function endEarly<T>(unfinished: JoinInput<T>, ended: JoinInput<unknown>): End | JoinInput<T> {
  if (unfinished.count !== 1 || ended.count === 0 || isEnd(unfinished.item)) return END;
  unfinished.take();
  return unfinished;
}

/** Numerals sort as text among themselves, so against numbers they would miss their partners. */
function compareKeys(a: unknown, b: unknown): number {
  return compareNatural(a, b, NAME, RISING, STRICT);
}

/** Whether a key can match: as in SQL, no part of it may be missing. */
function isComplete(key: unknown): boolean {
  const plain = plainKey(key, NAME);
  if (typeof plain !== "object") return !hasNoPlace(plain);
  if (plain === null) return false;
  if (isDescending(plain)) return isComplete(plain.value);
  for (let index = 0; index < plain.length; index++) if (!isComplete(plain[index])) return false;
  return true;
}
