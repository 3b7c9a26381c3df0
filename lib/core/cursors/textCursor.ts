import { LOWER_WITHOUT_SCAN, type Side } from "../bounds.js";
import { Cursor, END, type End } from "../cursor.js";
import { isBackEnd, type Trait } from "../traits.js";

/** Reads a string by code point, from both ends. */
export class TextCursor extends Cursor<string> {
  front = 0;
  limit: number;
  /** How many code points have been taken, from either end. */
  taken = 0;
  /** The number of code points. Counting them takes a scan, so it is done when first needed. */
  private size: number | undefined;

  constructor(readonly source: string) {
    super();
    this.limit = source.length;
  }

  pull(back?: boolean): string | End {
    const { front, limit } = this;
    return this.advance(1, back) ? this.source.slice(back ? this.limit : front, back ? limit : this.front) : END;
  }

  override advance(n: number, back?: boolean): number {
    let passed = 0;
    for (; passed < n && this.front < this.limit; passed++) {
      const width = (this.source.codePointAt(back ? this.limit - 2 : this.front) as number) > 0xffff ? 2 : 1;
      if (back) this.limit -= width;
      else this.front += width;
    }
    this.taken += passed;
    return passed;
  }

  override bound(side: Side): number {
    // Reading the start of a long text must not cost a scan of all of it.
    if (side === LOWER_WITHOUT_SCAN && this.limit - this.front > 2000) return 1000;
    const { source } = this;
    this.size ??= /[\ud800-\udbff]/.test(source) ? new TextCursor(source).advance(Infinity) : source.length;
    return this.size - this.taken;
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) || super.has(trait);
  }
}
