import { ADVANCE_BACK_BY, ADVANCE_BY, NEXT_BACK, SIZE_HINT, type ProtocolIterator } from "../../protocol.js";
import { checkAdvanced, checkHint, checkResult } from "../checks.js";
import { Cursor, END, LOWER, UPPER, type End, type Side } from "../cursor.js";

type Complete<T> = Required<ProtocolIterator<T>>;

/** The one way in for an iterator that is not a cursor, and the one place where its answers are checked. */
export class ForeignCursor<T> extends Cursor<T> {
  /** Off during each call, so that an iterator that throws counts as done and is not closed. */
  private live = true;
  private taken = 0;

  /** @param collection The Set or Map that `source` reads, for its size. */
  constructor(
    private readonly source: ProtocolIterator<T>,
    private readonly collection?: { readonly size: number },
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    if (!this.live) return END;
    this.live = false;
    const result = checkResult(back ? (this.source as Complete<T>)[NEXT_BACK]() : this.source.next());
    if (result.done) return END;
    this.taken++;
    const item = result.value;
    this.live = true;
    return item;
  }

  override advance(n: number, back?: boolean): number {
    const key = back ? ADVANCE_BACK_BY : ADVANCE_BY;
    if (!this.live || !this.source[key]) return super.advance(n, back);
    this.live = false;
    const passed = this.source[key](n);
    // A wrong answer is no end: the iterator is still to be closed.
    this.live = true;
    this.live = checkAdvanced(key.description as string, n, passed) === n;
    return passed;
  }

  override bound(side: Side): number {
    if (!this.live) return 0;
    if (this.collection) return Math.max(0, this.collection.size - this.taken);
    if (!this.source[SIZE_HINT]) return super.bound(side);
    this.live = false;
    const hint = this.source[SIZE_HINT]();
    this.live = true;
    return checkHint(hint, side);
  }

  override hasBack(sized?: boolean): boolean {
    return !!this.source[NEXT_BACK] && (!sized || this.bound(UPPER) - this.bound(LOWER) === 0);
  }

  override close(): void {
    if (!this.live) return;
    this.live = false;
    this.source.return?.();
  }
}
