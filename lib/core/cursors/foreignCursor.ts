import { ADVANCE_BACK_BY, ADVANCE_BY, NEXT_BACK, SIZE_HINT, type ProtocolIterator } from "../../protocol.js";
import { checkAdvanced, checkHint, checkResult } from "../checks.js";
import { Cursor, END, LOWER, UPPER, type End } from "../cursor.js";

/** The one way in for an iterator that is not a cursor, and the one place where its answers are checked. */
export class ForeignCursor<T> extends Cursor<T> {
  /** Off during each call, so that an iterator that throws counts as done and is not closed. */
  private live = true;
  private taken = 0;

  /** @param collection The Set or Map that `iterator` reads, for its size. */
  constructor(
    private readonly iterator: ProtocolIterator<T>,
    private readonly collection?: { readonly size: number },
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    if (!this.live) return END;
    this.live = false;
    const result = checkResult(back ? this.iterator[NEXT_BACK]?.() : this.iterator.next());
    if (result.done) return END;
    const item = result.value;
    this.live = true;
    this.taken++;
    return item;
  }

  override advance(n: number, back?: boolean): number {
    const method = this.live && this.iterator[back ? ADVANCE_BACK_BY : ADVANCE_BY];
    if (!method) return super.advance(n, back);
    this.live = false;
    const passed = method.call(this.iterator, n);
    // A wrong answer is no end: the iterator is still to be closed.
    this.live = true;
    this.live = checkAdvanced(back ? "ADVANCE_BACK_BY" : "Symbol.advanceBy", n, passed) === n;
    return passed;
  }

  override bound(upper: boolean): number {
    if (!this.live) return 0;
    if (this.collection) return Math.max(0, this.collection.size - this.taken);
    if (!this.iterator[SIZE_HINT]) return super.bound(upper);
    this.live = false;
    const hint = this.iterator[SIZE_HINT]();
    this.live = true;
    return checkHint(hint)[upper ? 1 : 0];
  }

  override hasBack(sized?: boolean): boolean {
    return !!this.iterator[NEXT_BACK] && (!sized || this.bound(UPPER) - this.bound(LOWER) === 0);
  }

  override close(): void {
    if (!this.live) return;
    this.live = false;
    this.iterator.return?.();
  }
}
