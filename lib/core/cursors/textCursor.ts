import { LOWER_WITHOUT_SCAN, type Side } from "../bounds.js";
import { Cursor, END, type End } from "../cursor.js";
import { isBackEnd, type Trait } from "../traits.js";

/** Reads a string by code point, from both ends. */
export class TextCursor extends Cursor<string> {
  private front = 0;
  private limit: number;
  private taken = 0;
  /** The number of code points, which takes a scan and so is counted on first need. */
  private size: number | undefined;

  constructor(private readonly source: string) {
    super();
    this.limit = source.length;
  }

  pull(back?: boolean): string | End {
    if (this.front >= this.limit) return END;
    this.taken++;
    const width = (this.source.codePointAt(back ? this.limit - 2 : this.front) as number) > 0xffff ? 2 : 1;
    const start = back ? (this.limit -= width) : (this.front += width) - width;
    return this.source.slice(start, start + width);
  }

  override advance(n: number, back?: boolean): number {
    if (back) return super.advance(n, back);
    const { source, limit } = this;
    let { front } = this;
    let passed = 0;
    for (; passed < n && front < limit; passed++) front += (source.codePointAt(front) as number) > 0xffff ? 2 : 1;
    this.front = front;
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
