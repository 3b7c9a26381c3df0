import { sizeWithout } from "../common/arithmetic/sizes.js";
import { LOWER, UPPER, type Side } from "../core/bounds.js";
import { MAX_COUNT } from "../core/checks.js";
import { END, type End } from "../core/cursor.js";
import { BACK } from "../core/flags.js";
import { isReliedOn } from "../core/reliance.js";
import { checkAnswer } from "./answers.js";
import { Extent } from "./extent.js";

/** The items to fetch: up to `limit`, from `offset` on. */
export interface Wanted {
  readonly offset: number;
  readonly limit: number;
}

/** Yields each fetch that it needs, and is resumed with the response or the error. Both entries can drive it. */
export type Fetching<R = void> = Generator<Wanted, R, unknown>;

interface Held<T> {
  readonly offset: number;
  readonly items: readonly T[];
}

const NOTHING: Held<never> = { offset: 0, items: [] };

/** An advance this long means "all the rest", so its target offset is never requested. */
const FAR = 2 ** 40;

/** Only counting makes an advance this long. It trusts the total without confirming it. */
const COUNTING = 2 ** 52;

/**
 * One pass over a collection that is fetched in parts. Each step has two halves: `prepare…` fetches until the result is
 * known, and `take` or `pass` returns it. A subclass decides what to fetch, and what a response proves.
 */
export abstract class Pager<T> {
  /** The remaining items are those from `front` up to `limit` or the end of the collection. */
  protected front = 0;
  private limit = Infinity;
  /** Where the limit hint says that the reader will stop. */
  protected hintedEnd = Infinity;
  protected readonly extent: Extent;
  /** The length of the latest non-empty part, and whether it was shorter than the part before. */
  protected width: number;
  private cameShort = false;
  /** Each end holds the part that it fetched last. */
  private head: Held<T> = NOTHING;
  private tail: Held<T> = NOTHING;

  /** @param size The most items that one fetch may return. */
  constructor(
    protected readonly name: string,
    protected readonly size: number,
    total: number | undefined,
  ) {
    this.extent = new Extent(name, total);
    this.width = size;
  }

  /** Fetches towards the item at `index`. Each call must get closer to it, or lower `extent.most`. */
  protected abstract load(index: number, back?: boolean): Fetching;

  /** Names the part at `offset`, for a message. */
  protected abstract label(offset: number): string;

  bound(side: Side): number {
    const { extent } = this;
    if (isReliedOn && side === LOWER) extent.relyOnTotal();
    return sizeWithout(Math.min(side === UPPER ? extent.most : extent.least(), this.limit), this.front);
  }

  /** Hints add up, since both sides of `zip` may read one handle. */
  hintLimit(n: number): void {
    this.hintedEnd = Math.max(this.front, this.hintedEnd < Infinity ? this.hintedEnd : 0) + n;
  }

  canTake(back?: boolean): boolean {
    if (!back && this.isHeadNext()) return true;
    return this.bound(UPPER) === 0 || (!this.extent.mustConfirm() && this.holderOf(this.indexAt(back)) !== undefined);
  }

  *prepareTake(back?: boolean): Fetching {
    while (!this.canTake(back)) {
      if (this.extent.mustConfirm()) yield* this.confirmTotal();
      // The back end is lost when a fetch shows that the total was too high.
      else if (back && !this.isExact()) yield* this.findEnd(this.limit);
      else yield* this.load(this.indexAt(back), back);
    }
  }

  take(back?: boolean): T | End {
    if (!back && this.isHeadNext()) return this.head.items[this.front++ - this.head.offset] as T;
    const index = this.indexAt(back);
    if (this.move(1, back) === 0) return END;
    const { offset, items } = this.holderOf(index) as Held<T>;
    return items[index - offset] as T;
  }

  canPass(n: number, back?: boolean, uncounted?: boolean): boolean {
    return (back || !this.needsProof(n, uncounted)) && (n <= this.bound(LOWER) || this.isExact());
  }

  *preparePass(n: number, uncounted?: boolean): Fetching {
    const { extent } = this;
    if (extent.mustConfirm()) yield* this.confirmTotal();
    const target = Math.min(this.front + n, this.limit);
    // The next pull needs the part where a skip lands, so fetching it now costs nothing more.
    if (n < FAR && target < extent.most && !this.canPass(n, false, uncounted)) yield* this.load(target);
    if (this.needsProof(n, uncounted)) yield* this.confirmTotal();
    // An uncounted skip past the end leaves no items, so there is no need to find the exact end.
    if (uncounted && extent.most <= target) this.limit = this.front;
    else yield* this.findEnd(target);
  }

  pass(n: number, back?: boolean, uncounted?: boolean): number {
    const { extent } = this;
    // In `take(60), rev` the back end lands at item 60, whatever the total was.
    if (back && uncounted) extent.reliances--;
    else if (back) extent.relyOnTotal();
    return this.move(n, back);
  }

  /**
   * Moves the front to the last `count` items, and returns whether it could. It fetches the very last item first, which
   * reveals a total that is too high.
   *
   * @param mayProbe Whether to look for the end without a total. `takeLast` does not, and so works where a server
   * refuses a page past the end.
   */
  *prepareTail(count: number, mayProbe: boolean): Fetching<boolean> {
    const { extent } = this;
    if (!mayProbe && extent.total === undefined) yield* this.prepareTake();
    for (const { front } = this; ; this.front = front) {
      if (!mayProbe && extent.total === undefined) return false;
      yield* this.findEnd(this.limit);
      const size = this.bound(UPPER);
      this.move(Math.max(size - count, 0));
      if (size > count || !extent.hasOwnTotal) yield* this.prepareTake(BACK);
      if (this.bound(UPPER) === Math.min(size, count)) return true;
    }
  }

  /** Fetches and checks a part, and records its total. */
  protected *fetch(offset: number, limit: number): Fetching<readonly T[]> {
    const { extent } = this;
    if (extent.most === Infinity && offset + limit > MAX_COUNT) failEndless(this.name);
    const batch = yield { offset, limit };
    const { items, total } = checkAnswer<T>(this.name, this.label(offset), this.size, batch);
    extent.learnTotal(offset, items.length, total);
    // A server may repeat its first or last part past the end, so check the total against the part with the last item.
    if (items.length > 0 && offset >= extent.most && !extent.hasOwnTotal) yield* this.confirmTotal();
    return items;
  }

  /** Holds a part, unless it lies past the end. */
  protected accept(offset: number, items: readonly T[], back?: boolean): void {
    const { extent } = this;
    if (items.length === 0) extent.endAt(offset);
    if (offset >= extent.most) return;
    extent.seen = Math.max(extent.seen, offset + items.length);
    if (back) this.tail = { offset, items };
    else this.head = { offset, items };
    // A part shortened by the limit hint says nothing about the server's cap.
    if (!back && offset + items.length === this.hintedEnd) return;
    this.cameShort = items.length < this.width;
    this.width = items.length;
  }

  /**
   * Whether an advance must confirm the total. `chain` carries the count over to its next part, so the count must be
   * right. A response's total must not end a skip either, because more rows may follow.
   */
  private needsProof(n: number, uncounted?: boolean): boolean {
    const { extent } = this;
    const target = this.front + n;
    if (!extent.isUnconfirmed() || n >= COUNTING || this.limit < Infinity || this.front >= extent.most) return false;
    return extent.reliances > 0 || (uncounted ? target >= extent.most && target < extent.proven : target > extent.seen);
  }

  /** Fetches the last item that the total promises. The part is held, so a pass that gets there needs no other fetch. */
  private *confirmTotal(): Fetching {
    const { extent } = this;
    while (extent.isUnconfirmed()) yield* this.load(extent.most - 1, BACK);
  }

  private move(n: number, back?: boolean): number {
    const left = this.bound(UPPER);
    const passed = Math.min(n, left);
    if (back) this.limit = this.front + left - passed;
    else this.front += passed;
    return passed;
  }

  private isExact(): boolean {
    return this.bound(LOWER) === this.bound(UPPER);
  }

  /** The common case, which needs no arithmetic on bounds: the part at the front holds the next item. */
  private isHeadNext(): boolean {
    const { front, extent } = this;
    return holds(this.head, front) && front < this.limit && front < extent.most && extent.reliances <= 0;
  }

  private indexAt(back?: boolean): number {
    return back ? this.front + this.bound(UPPER) - 1 : this.front;
  }

  private holderOf(index: number): Held<T> | undefined {
    return holds(this.head, index) ? this.head : holds(this.tail, index) ? this.tail : undefined;
  }

  /**
   * Finds the end, or proves that it is not before `target`. It probes at doubling distances until a part is empty, and
   * then bisects. A short part is probably the last, so the next probe comes directly after it.
   */
  private *findEnd(target: number): Fetching {
    const { extent } = this;
    const start = extent.least();
    let checksShort = false;
    for (let least; (least = extent.least()) < Math.min(extent.most, target);) {
      const halfway = Math.floor(sizeWithout(extent.most - least, this.width) / 2);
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
