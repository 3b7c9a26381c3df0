import {
  ADVANCE_BACK_BY,
  ADVANCE_BY,
  LIMIT_HINT,
  NEXT_BACK,
  SIZE_HINT,
  type ProtocolIterator,
} from "../../protocol.js";
import { LOWER, UPPER, type Side } from "../bounds.js";
import { checkAdvanced, checkFunction, checkHint, checkResult, MAX_COUNT } from "../checks.js";
import { Cursor, END, type End } from "../cursor.js";
import { NOT_A_STEP } from "../flags.js";
import { BACK_END, EFFECTS, isBackEnd, SKIPS, type Trait } from "../traits.js";

/** The key under which our iterators expose their traits, also to the library's copy in the other module format. */
export const HAS: unique symbol = /* @__PURE__ */ Symbol.for("stridewise.has");

type Foreign<T> = ProtocolIterator<T> & { [HAS]?(trait: Trait): boolean };
type Complete<T> = Required<ProtocolIterator<T>>;

/** Wraps every iterator that is not a cursor. This is the only place where such an iterator's results are checked. */
export class ForeignCursor<T> extends Cursor<T> {
  /** False during each call, so that an iterator that throws counts as done and is not closed. */
  live = true;
  /** A `close` from inside a call is carried out when that call returns. */
  closing = false;
  taken = 0;
  /** Looked up once, as by `for…of`. */
  readonly next: () => IteratorResult<T>;
  /** The collection's size when it was opened. */
  private readonly size: number | undefined;

  /** @param collection The Set or Map that `source` reads. */
  constructor(
    readonly source: Foreign<T>,
    private readonly collection?: ReadonlySet<T>,
  ) {
    super();
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on `source`.
    this.next = source.next;
    this.size = collection?.size;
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
    // If the check below throws, the iterator has not ended and must still be closed.
    this.live = true;
    this.live = checkAdvanced(key.description as string, n, passed) === n;
    if (this.closing) this.close();
    return passed;
  }

  override chunk(n: number): T[] | undefined {
    if (!this.live || !this.collection || this.taken || n < MAX_COUNT) return undefined;
    this.live = false;
    return [...this.collection];
  }

  override bound(side: Side): number {
    if (!this.live) return 0;
    if (this.collection) {
      const { size } = this.collection;
      // Once the size has changed, the items that were taken may or may not still count in it.
      return side === UPPER && size !== this.size ? size : Math.max(0, size - this.taken);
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
    // A Set or a Map can lose one item and gain another without changing size, so only reading it finds its end.
    if (!isBackEnd(trait)) return this.collection ? trait === EFFECTS : !!source[HAS]?.(trait);
    return !!source[NEXT_BACK] && (trait === BACK_END || this.bound(UPPER) - this.bound(LOWER) === 0);
  }

  override close(): void {
    this.closing = true;
    if (!this.live) return;
    this.live = false;
    this.source.return?.();
  }
}
