import { saturate } from "../common/arithmetic/sizes.js";
import { FrontBuffer } from "../common/buffers/frontBuffer.js";
import { MAX_ARRAY_LENGTH, type Side } from "../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../core/cursor.js";
import { EMPTY } from "../core/cursors/arrayCursor.js";
import { checkFits } from "../core/exhaust.js";
import { BACK } from "../core/flags.js";
import { offersBack } from "../core/reading/backEnd.js";
import { StageCursor } from "../core/stage.js";
import { EFFECTS, SKIPS, type Trait } from "../core/traits.js";
import type { Front, Undo } from "./front.js";

/** A cursor that can buffer items. The remaining items are `held`, then the source's items, then `last`. */
export class Lookahead<T> extends StageCursor<T, T> implements Front<T> {
  protected readonly held = new FrontBuffer<T>();
  protected reversible = false;
  /** The item that was peeked at from the back. */
  private last: T | End = END;

  constructor(protected source: Cursor<T>) {
    super();
  }

  get position(): number {
    return this.held.position;
  }

  pull(back?: boolean): T | End {
    if (back) return this.pullBack();
    const { held } = this;
    if (held.size > 0) return held.take();
    const item = this.pullUnheld();
    return isEnd(item) ? END : held.record(item);
  }

  peek(n: number): T | End {
    const { held } = this;
    while (held.size <= n) {
      const item = this.pullUnheld();
      if (isEnd(item)) return END;
      held.push(item);
    }
    return held.at(n);
  }

  peekBack(): T | End {
    const { held } = this;
    if (isEnd(this.last)) this.last = this.source.pull(BACK);
    return isEnd(this.last) && held.size > 0 ? held.at(held.size - 1) : this.last;
  }

  addBackEnd(name: string): void {
    if (!this.reversible && !offersBack(this.source)) {
      checkFits(name, this);
      this.peek(Infinity);
      this.source = EMPTY;
    }
    this.reversible = true;
  }

  putBack(item: T): void {
    this.held.putBack(item);
  }

  replace(item: T): void {
    this.held.replace(item);
  }

  takeOnTrial(): Undo<T> {
    const { held } = this;
    const { mark } = held;
    const item = held.take();
    return (other) => {
      held.untake(item, mark);
      if (!isEnd(other)) held.replace(other);
    };
  }

  attempt<R>(f: () => R): R | undefined {
    return this.held.attempt(f);
  }

  override advance(n: number, back?: boolean): number {
    const { held } = this;
    if (!back && held.attempts > 0) {
      // A failed attempt has to put the items back, so they must be pulled.
      if (n > MAX_ARRAY_LENGTH) checkFits("attempt", this);
      return super.advance(n);
    }
    let passed = back ? this.dropLast() : held.drop(n);
    if (passed < n) passed += this.source.advance(n - passed, back);
    if (passed < n) passed += back ? held.drop(n - passed, back) : this.dropLast();
    if (!back) held.position += passed;
    return passed;
  }

  override bound(side: Side): number {
    return saturate(this.held.size + (isEnd(this.last) ? 0 : 1) + this.source.bound(side), side);
  }

  override hintLimit(n: number): void {
    if (n > this.held.size) this.source.hintLimit(n - this.held.size);
  }

  override has(trait: Trait): boolean {
    // A failed attempt must restore the items read from the front. `EFFECTS` stops `last` from jumping to the tail,
    // which could not be undone.
    if (trait === EFFECTS && this.held.attempts > 0) return true;
    return trait === SKIPS || this.source.has(trait);
  }

  override close(): void {
    this.held.close();
    this.last = END;
    this.finish();
  }

  private pullUnheld(): T | End {
    const item = this.source.pull();
    return isEnd(item) ? this.takeLast() : item;
  }

  private pullBack(): T | End {
    const item = isEnd(this.last) ? this.source.pull(BACK) : this.takeLast();
    return isEnd(item) && this.held.size > 0 ? this.held.pop() : item;
  }

  private takeLast(): T | End {
    const { last } = this;
    this.last = END;
    return last;
  }

  private dropLast(): number {
    return isEnd(this.takeLast()) ? 0 : 1;
  }
}
