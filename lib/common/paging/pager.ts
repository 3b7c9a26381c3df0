import { MAX_COUNT } from "../../core/checks.js";
import { LOWER, LOWER_RELIED_ON, UPPER, type Side } from "../../core/bounds.js";
import { BACK, END, type End } from "../../core/cursor.js";
import { sizeWithout } from "../arithmetic/sizes.js";
import { checkAnswer } from "./answers.js";

/** The items to fetch: up to `limit`, from `offset` on. */
export interface Wanted {
  readonly offset: number;
  readonly limit: number;
}

/** Work that yields each fetch it needs and is resumed with the answer, so that it serves both entries. */
export type Fetching<R = void> = Generator<Wanted, R, unknown>;

interface Held<T> {
  readonly offset: number;
  readonly items: readonly T[];
}

const NOTHING: Held<never> = { offset: 0, items: [] };

/** An advance this long means "all the rest", and lands nowhere that a server should be asked for. */
const FAR = 2 ** 40;

/**
 * One pass over a collection that is fetched in parts. Each step comes in two halves: `prepare…` fetches until the
 * answer is known, and `take` or `pass` gives it. A subclass says what to fetch, and what the answer proves.
 */
export abstract class Pager<T> {
  /** The items left are those from `front` up to `limit`, as far as there are any. */
  protected front = 0;
  private limit = Infinity;
  /** Where the reader has said that it expects to stop. */
  protected hintedEnd = Infinity;
  /** Fetches have shown that there are at least `seen` items. They, or the total, say that there are at most `most`. */
  protected seen = 0;
  protected most: number;
  /** The length of the latest part that had items, and whether that was less than the one before. */
  protected width: number;
  private cameShort = false;
  /** How often a step has counted back from the total, and so would go wrong if that were too high. */
  private reliances = 0;
  /** Each end holds the part that it fetched last. */
  private head: Held<T> = NOTHING;
  private tail: Held<T> = NOTHING;

  /** @param size The most items that one fetch may give. */
  constructor(
    protected readonly name: string,
    protected readonly size: number,
    protected total: number | undefined,
  ) {
    this.most = total ?? Infinity;
    this.width = size;
  }

  /** Fetches towards the item at `index`. Each call must hold more of the way there, or lower `most`. */
  protected abstract load(index: number, back?: boolean): Fetching;

  /** Names the part at `offset`, for a message. */
  protected abstract label(offset: number): string;

  bound(side: Side): number {
    if (side === LOWER_RELIED_ON) this.relyOnTotal();
    return sizeWithout(Math.min(side === UPPER ? this.most : this.least(), this.limit), this.front);
  }

  /** Hints add up, since both sides of `zip` may read one handle. */
  hintLimit(n: number): void {
    this.hintedEnd = Math.max(this.front, this.hintedEnd < Infinity ? this.hintedEnd : 0) + n;
  }

  canTake(back?: boolean): boolean {
    return this.bound(UPPER) === 0 || this.holderOf(this.indexAt(back)) !== undefined;
  }

  *prepareTake(back?: boolean): Fetching {
    while (!this.canTake(back)) {
      // The back end is lost when a fetch shows that the total was too high.
      if (back && !this.isExact()) yield* this.findEnd(this.limit);
      else yield* this.load(this.indexAt(back), back);
    }
  }

  take(back?: boolean): T | End {
    const index = this.indexAt(back);
    if (this.move(1, back) === 0) return END;
    const { offset, items } = this.holderOf(index) as Held<T>;
    return items[index - offset] as T;
  }

  canPass(n: number): boolean {
    return n <= this.bound(LOWER) || this.isExact();
  }

  *preparePass(n: number, uncounted?: boolean): Fetching {
    if (this.canPass(n)) return;
    const target = Math.min(this.front + n, this.limit);
    if (n < FAR && target < this.most) yield* this.load(target);
    // Nothing is left after such a skip, and nobody asks how many items came before.
    if (uncounted && this.most <= target) this.limit = this.front;
    else yield* this.findEnd(target);
  }

  pass(n: number, back?: boolean, uncounted?: boolean): number {
    // In `take(60), rev` the back end lands at item 60, whatever the total was.
    if (back && uncounted) this.reliances--;
    else if (back) this.relyOnTotal();
    return this.move(n, back);
  }

  /**
   * Moves the front to the last `count` items, and tells whether it has. It fetches the very last one first, which
   * shows a total that is too high.
   *
   * @param mayProbe Whether to look for the end without a total. `takeLast` does not, and so works where a server
   * refuses a page past the end.
   */
  *prepareTail(count: number, mayProbe: boolean): Fetching<boolean> {
    if (!mayProbe && this.total === undefined) yield* this.prepareTake();
    if (!mayProbe && this.total === undefined) return false;
    for (const { front } = this; ; this.front = front) {
      yield* this.findEnd(this.limit);
      if (this.bound(UPPER) <= count) return true;
      this.move(this.bound(UPPER) - count);
      yield* this.prepareTake(BACK);
      if (this.bound(UPPER) === count) return true;
    }
  }

  /** Fetches a part and checks it, and learns the total if it is the first to come with one. */
  protected *fetch(offset: number, limit: number): Fetching<readonly T[]> {
    if (this.most === Infinity && offset + limit > MAX_COUNT) failEndless(this.name);
    const batch = yield { offset, limit };
    const { items, total } = checkAnswer<T>(this.name, this.label(offset), this.size, batch);
    // A total that is read off the rows, as `COUNT(*) OVER ()` is, comes as zero past the end.
    if (this.total === undefined && total !== undefined && (total > 0 || offset === 0)) {
      this.total = total;
      this.most = Math.min(this.most, total);
    }
    return items;
  }

  /** Takes a part for true. Past the total it is not: a server may have sent its first or last part again. */
  protected accept(offset: number, items: readonly T[], back?: boolean): void {
    if (items.length === 0 || offset >= this.most) {
      this.endAt(offset);
      return;
    }
    this.seen = Math.max(this.seen, offset + items.length);
    if (back) this.tail = { offset, items };
    else this.head = { offset, items };
    // A part that was cut to the hint says nothing of how much the server gives.
    if (offset + items.length === this.hintedEnd) return;
    this.cameShort = items.length < this.width;
    this.width = items.length;
  }

  /** Learns that there are at most `most` items. */
  protected endAt(most: number): void {
    if (most >= this.most) return;
    if (this.reliances > 0) failTooHigh(this.name, this.most, most);
    this.most = most;
  }

  private relyOnTotal(): void {
    if (this.most === this.total) this.reliances++;
  }

  private move(n: number, back?: boolean): number {
    const left = this.bound(UPPER);
    const passed = Math.min(n, left);
    if (back) this.limit = this.front + left - passed;
    else this.front += passed;
    return passed;
  }

  /** How many items there are at least. A total is trusted until a fetch shows it to be too high. */
  private least(): number {
    return this.most === this.total ? this.most : Math.min(this.seen, this.most);
  }

  private isExact(): boolean {
    return this.bound(LOWER) === this.bound(UPPER);
  }

  private indexAt(back?: boolean): number {
    return back ? this.front + this.bound(UPPER) - 1 : this.front;
  }

  private holderOf(index: number): Held<T> | undefined {
    return holds(this.head, index) ? this.head : holds(this.tail, index) ? this.tail : undefined;
  }

  /**
   * Finds the end, or that it is not before `target`. It probes at doubling distances until a part is empty, and then
   * halves what lies between. A short part is likely the last, so the next probe comes right after it.
   */
  private *findEnd(target: number): Fetching {
    const start = this.least();
    let checksShort = false;
    for (let least; (least = this.least()) < Math.min(this.most, target);) {
      const halfway = Math.floor(sizeWithout(this.most - least, this.width) / 2);
      checksShort = this.cameShort && !checksShort;
      yield* this.load(checksShort ? least : Math.min(least + Math.min(least - start, halfway), target));
    }
  }
}

function holds({ offset, items }: Held<unknown>, index: number): boolean {
  return index >= offset && index < offset + items.length;
}

function failEndless(name: string): never {
  throw new RangeError(
    `${name}: found no end within ${MAX_COUNT} items, so the server may repeat its first or last page past the end; ` +
      "give a total, or return [] there",
  );
}

function failTooHigh(name: string, total: number, most: number): never {
  throw new RangeError(
    `${name}: the total was too high for a step that counts back from the end: it is ${total}, and there are at most ` +
      `${most} items; leave out a total that is an estimate`,
  );
}
