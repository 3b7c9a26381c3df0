import { FrontBuffer } from "../../common/buffers/frontBuffer.js";
import type { Side } from "../../core/bounds.js";
import { Cursor, isEnd, type End } from "../../core/cursor.js";
import { BACK } from "../../core/flags.js";
import { EFFECTS, isBackEnd, SKIPS, type Trait } from "../../core/traits.js";
import type { Front, Undo } from "../front.js";

/** An item that a user has put at the front. It covers the indices from `start` up to `end`. */
export interface Placed<T> {
  readonly item: T;
  readonly start: number;
  readonly end: number;
  /** Whether it replaces the source's item at `start`. False for an item from `putBack`. */
  readonly replaces: boolean;
}

/**
 * The front of a source that is read by index. It peeks by reading a later index, and undoes by moving the index back,
 * so it buffers none of the source's items. The remaining items are `placed`, then the source from its index on.
 */
export abstract class IndexedFront<T> extends Cursor<T> implements Front<T> {
  protected abstract source: Cursor<T> & { readonly front: number };
  protected readonly placed = new FrontBuffer<Placed<T>>();
  /** How far `offset` is behind the source's index because of the placed items. */
  private lag = 0;

  /** The item at index `n` among the source's remaining items. */
  protected abstract sourceItem(n: number): T | End;

  protected abstract lastSourceItem(): T | End;

  /** Moves the source's index back. */
  protected abstract rewind(index: number): void;

  /** Empties the source for good. */
  protected abstract dropRest(): void;

  /** How many indices an item from `putBack` covers. */
  protected abstract widthOf(item: T): number;

  get position(): number {
    return this.placed.position;
  }

  /** The index of the next item. */
  get offset(): number {
    return this.source.front - this.lag;
  }

  pull(back?: boolean): T | End {
    if (back) return this.pullBack();
    const { placed } = this;
    if (placed.size > 0) return this.takePlaced().item;
    const item = this.source.pull();
    if (!isEnd(item)) placed.position++;
    return item;
  }

  peek(n: number): T | End {
    const { placed } = this;
    return n < placed.size ? placed.at(n).item : this.sourceItem(n - placed.size);
  }

  peekBack(): T | End {
    const { placed } = this;
    const item = this.lastSourceItem();
    return isEnd(item) && placed.size > 0 ? placed.at(placed.size - 1).item : item;
  }

  addBackEnd(): void {}

  putBack(item: T): void {
    const end = this.offset;
    this.place({ item, start: end - this.widthOf(item), end, replaces: false });
  }

  replace(item: T): void {
    const { placed } = this;
    const start = this.offset;
    if (placed.size > 0) placed.replace({ ...placed.at(0), item });
    else if (!isEnd(this.pull())) this.place({ item, start, end: this.offset, replaces: true });
  }

  takeOnTrial(): Undo<T> {
    if (this.placed.size > 0) return this.takePlacedOnTrial();
    const start = this.source.front;
    const item = this.pull() as T;
    const end = this.source.front;
    return (other) => {
      const { placed } = this;
      if (this.source.front !== end || placed.size > 0 || placed.closed) this.putBack(item);
      else {
        this.rewind(start);
        placed.position--;
      }
      if (!isEnd(other)) this.replace(other);
    };
  }

  attempt<R>(f: () => R): R | undefined {
    const { placed, source, offset } = this;
    const start = source.front;
    return placed.attempt(f, () => {
      if (start < source.front && !placed.closed) this.rewind(start);
      this.lag = source.front - offset;
    });
  }

  override advance(n: number, back?: boolean): number {
    const { placed, source } = this;
    if (back) {
      const passed = source.advance(n, BACK);
      return passed < n ? passed + super.advance(n - passed, BACK) : n;
    }
    const ofPlaced = super.advance(Math.min(n, placed.size));
    const ofSource = ofPlaced < n ? source.advance(n - ofPlaced) : 0;
    placed.position += ofSource;
    return ofPlaced + ofSource;
  }

  override bound(side: Side): number {
    return this.placed.size + this.source.bound(side);
  }

  override has(trait: Trait): boolean {
    // A failed attempt must restore the items read from the front. `EFFECTS` stops `last` from jumping to the tail,
    // which could not be undone.
    return trait === EFFECTS ? this.placed.attempts > 0 : trait === SKIPS || isBackEnd(trait);
  }

  override close(): void {
    this.placed.close();
    this.dropRest();
  }

  private place(entry: Placed<T>): void {
    if (this.placed.closed) return;
    this.placed.putBack(entry);
    this.lag += entry.end - entry.start;
  }

  private takePlaced(): Placed<T> {
    const entry = this.placed.take();
    this.lag -= entry.end - entry.start;
    return entry;
  }

  private takePlacedOnTrial(): Undo<T> {
    const { placed, source, lag } = this;
    const { mark } = placed;
    const entry = this.takePlaced();
    const { position, size } = placed;
    const { front } = source;
    return (other) => {
      if (source.front !== front || placed.position !== position || placed.size !== size) this.putBack(entry.item);
      else if (!placed.closed) {
        placed.untake(entry, mark);
        this.lag = lag;
      }
      if (!isEnd(other)) this.replace(other);
    };
  }

  private pullBack(): T | End {
    const { placed, source } = this;
    const last = source.pull(BACK);
    if (!isEnd(last) || placed.size === 0) return last;
    const { item, start, end, replaces } = placed.pop();
    // Remove the replaced item from the source too, so that a failed attempt does not restore it.
    if (replaces) {
      this.rewind(start);
      source.pull(BACK);
      this.lag -= end - start;
    }
    return item;
  }
}
