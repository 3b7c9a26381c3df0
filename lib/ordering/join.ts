import { LOWER_WITHOUT_SCAN, UPPER, type Side } from "../core/bounds.js";
import { MAX_COUNT } from "../core/checks.js";
import { END, isEnd, type End } from "../core/cursor.js";
import type { Bounded } from "../core/exhaust.js";
import type { JoinSettings } from "./joinOptions.js";
import { isMissing, risesByValue, type JoinOrder } from "./joinOrder.js";
import { showKey } from "./order.js";

export type Pair<L, R> = [L | undefined, R | undefined];

/** A key's place. A user's `compare` never sees a missing key, which a database sorts either first or last. */
const FIRST = 0;
const BY_COMPARE = 1;
const LAST = 2;

interface Placed {
  readonly key: unknown;
  readonly place: number;
}

/** The current item of one source of a join. */
export class JoinInput<T> {
  item: T | End = END;
  current: Placed | undefined = undefined;
  /** The key before `current`, until the two have been compared. */
  previous: Placed | undefined = undefined;
  /** Whether `item` is used up, so that `put` or `end` must come next. */
  isDue = true;
  /** Whether the key ties with the one before. */
  repeats = false;
  count = 0;

  constructor(
    readonly source: Bounded,
    readonly parameter: string,
    readonly keyName: string,
    private readonly isNatural: boolean,
  ) {}

  put(key: unknown, item: T): void {
    const previous = this.current;
    const place = this.isNatural || !isMissing(key) ? BY_COMPARE : previous && previous.place > FIRST ? LAST : FIRST;
    this.previous = previous;
    this.current = { key, place };
    this.item = item;
    this.isDue = false;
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

  hasEnded(): boolean {
    return !this.isDue && isEnd(this.item);
  }
}

/** A merge join that never pulls. It requests each item from its owner, and only when the next pair depends on it. */
export class Join<L, R, Later = never> {
  readonly left: JoinInput<L>;
  readonly right: JoinInput<R>;
  /** The right items read so far that have the left item's key. `paired` counts those already paired with that item. */
  private run: R[] = [];
  private paired = 0;
  /** The `count` of the left item that `paired` and `canMatch` refer to. */
  private begun = 0;
  private canMatch = false;

  constructor(
    private readonly settings: JoinSettings,
    private readonly order: JoinOrder<Later>,
    left: Bounded,
    right: Bounded,
  ) {
    this.left = new JoinInput(left, "source", "leftKey", order.isNatural);
    this.right = new JoinInput(right, "right", "rightKey", order.isNatural);
  }

  /** Returns the next pair, the end, the input that needs an item, or the `Later` of a pending comparison. */
  next(): Pair<L, R> | End | JoinInput<L> | JoinInput<R> | Later {
    const { left, right } = this;
    const { kind } = this.settings;
    const later = this.checkRising(left) ?? this.checkRising(right);
    if (later !== undefined) return later;
    for (;;) {
      if (left.isDue) return left;
      if (isEnd(left.item)) return this.afterLeft();
      if (this.begun < left.count) this.beginLeft();
      const { run, canMatch } = this;
      if (this.paired < run.length) return [left.item, run[this.paired++]];

      const looksRight = canMatch || kind === "full";
      if (looksRight && right.isDue) return right;
      const order = looksRight && !isEnd(right.item) ? this.compare(left.current!, right.current!) : -1;
      if (typeof order !== "number") return order;
      if (order > 0) {
        const unmatched = right.take();
        if (kind === "full") return [undefined, unmatched];
      } else if (order === 0 && canMatch) {
        run.push(right.take());
      } else if (run.length > 0) {
        left.take();
      } else if (kind !== "inner") {
        return [left.take(), undefined];
      } else if (right.hasEnded()) {
        return this.endEarly(left, right);
      } else {
        left.take();
      }
    }
  }

  /** A bound on the pairs left, from the same bound on the items left in each source. */
  bound(side: Side): number {
    const { left, right } = this;
    const { kind } = this.settings;
    if (side === UPPER) return Infinity;
    return kind === "inner" ? 0 : Math.max(left.source.bound(side), kind === "full" ? right.source.bound(side) : 0);
  }

  private compare(a: Placed, b: Placed): number | Later {
    return a.place === BY_COMPARE && b.place === BY_COMPARE ? this.order.compare(a.key, b.key) : a.place - b.place;
  }

  private checkRising(input: JoinInput<unknown>): Later | undefined {
    const { previous, current, parameter, keyName } = input;
    if (!previous || !current) return undefined;
    const order = this.compare(previous, current);
    if (typeof order !== "number") return order;
    if (order > 0) {
      throw new RangeError(
        `joinSorted: ${parameter} must be sorted by ${keyName}, got ${showKey(current.key)} after ` +
          `${showKey(previous.key)} at index ${input.count - 1}; ${this.order.advise(previous.key, current.key, keyName)}`,
      );
    }
    input.repeats = order === 0;
    input.previous = undefined;
    return undefined;
  }

  private beginLeft(): void {
    const { left } = this;
    this.begun = left.count;
    this.paired = 0;
    if (left.repeats) return;
    this.run = [];
    this.canMatch = this.order.isComplete(left.current!.key);
  }

  private afterLeft(): Pair<L, R> | End | JoinInput<R> {
    const { left, right } = this;
    if (this.settings.kind !== "full") return this.endEarly(right, left);
    if (right.isDue) return right;
    return isEnd(right.item) ? END : [undefined, right.take()];
  }

  /**
   * No more pairs can come if the unfinished source is sorted. Keeps reading that source to check, unless it is
   * endless.
   */
  private endEarly<T>(unfinished: JoinInput<T>, ended: JoinInput<unknown>): End | JoinInput<T> {
    if (unfinished.hasEnded()) return END;
    const readsAll = this.settings.checkOrder && unfinished.source.bound(LOWER_WITHOUT_SCAN) < MAX_COUNT;
    if (!readsAll && !this.isInDoubt(unfinished, ended)) return END;
    unfinished.take();
    return unfinished;
  }

  /** Whether the keys so far suggest a common mistake, which a few more items would show. */
  private isInDoubt(unfinished: JoinInput<unknown>, ended: JoinInput<unknown>): boolean {
    if (!unfinished.current || !ended.current) return false;
    // If the first key is already past all of the other source's keys, this source may be sorted in reverse.
    if (unfinished.count === 1) return true;
    // As text, "9" comes after "10". But if a database sorted the keys as numbers, "10" is still to come.
    return this.order.isNatural && risesByValue(unfinished.current.key, ended.current.key);
  }
}
