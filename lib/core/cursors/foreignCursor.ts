import {
  ADVANCE_BACK_BY,
  ADVANCE_BY,
  LIMIT_HINT,
  NEXT_BACK,
  SIZE_HINT,
  type ProtocolIterator,
} from "../../protocol.js";
import { checkAdvanced, checkFunction, checkHint, checkResult, MAX_COUNT, NOT_A_STEP } from "../checks.js";
import { LOWER, UPPER, type Side } from "../bounds.js";
import { Cursor, END, type End } from "../cursor.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY, SKIPS, type Trait } from "../traits.js";

/** Where our iterators tell what the protocol cannot ask. Other versions of the library read it, so its names are fixed. */
export const TRAITS: unique symbol = /* @__PURE__ */ Symbol.for("stridewise.cursor");

export interface SharedTraits {
  /** `EFFECTS` */
  isWatched(): boolean;
  /** `FRONT_PRIORITY` */
  prefersFront(): boolean;
}

type Foreign<T> = ProtocolIterator<T> & { readonly [TRAITS]?: SharedTraits };
type Complete<T> = Required<ProtocolIterator<T>>;

/** The one way in for an iterator that is not a cursor, and the one place where its answers are checked. */
export class ForeignCursor<T> extends Cursor<T> {
  /** Off during each call, so that an iterator that throws counts as done and is not closed. */
  live = true;
  /** A `close` from inside a call is carried out when that call returns. */
  closing = false;
  taken = 0;
  /** Looked up once, as by `for…of`. */
  readonly next: () => IteratorResult<T>;
  private readonly sizeAtStart: number | undefined;

  /** @param collection The Set or Map that `source` reads, for its size. */
  constructor(
    readonly source: Foreign<T>,
    private readonly collection?: { readonly size: number },
  ) {
    super();
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on `source`.
    this.next = source.next;
    this.sizeAtStart = collection?.size;
    checkFunction("iterator", "next", this.next, NOT_A_STEP);
  }

  pull(back?: boolean): T | End {
    if (!this.live) return END;
    this.live = false;
    const result = checkResult(back ? (this.source as Complete<T>)[NEXT_BACK]() : this.next.call(this.source));
    if (result.done) return END;
    this.taken++;
    const item = result.value;
    this.live = true;
    if (this.closing) this.close();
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
    if (this.closing) this.close();
    return passed;
  }

  override bound(side: Side): number {
    if (!this.live) return 0;
    if (this.collection) {
      const { size } = this.collection;
      // Once the size has changed, the items that were taken may or may not still count in it.
      return side === UPPER && size !== this.sizeAtStart ? size : Math.max(0, size - this.taken);
    }
    if (!this.source[SIZE_HINT]) return super.bound(side);
    this.live = false;
    const hint = this.source[SIZE_HINT]();
    this.live = true;
    return checkHint(hint, side);
  }

  override hintLimit(n: number): void {
    if (!this.live || !this.source[LIMIT_HINT] || n > MAX_COUNT) return;
    this.live = false;
    this.source[LIMIT_HINT](n);
    this.live = true;
  }

  override has(trait: Trait): boolean {
    const { source } = this;
    if (trait === SKIPS) return !!source[ADVANCE_BY];
    // A Set or a Map can trade an item that was taken for a new one, so only reading finds its end.
    if (trait === EFFECTS) return !!this.collection || !!source[TRAITS]?.isWatched();
    if (trait === FRONT_PRIORITY) return !!source[TRAITS]?.prefersFront();
    return !!source[NEXT_BACK] && (trait === BACK_END || this.bound(UPPER) - this.bound(LOWER) === 0);
  }

  override close(): void {
    this.closing = true;
    if (!this.live) return;
    this.live = false;
    this.source.return?.();
  }
}
