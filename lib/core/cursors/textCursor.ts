import { Cursor, END, type End } from "../cursor.js";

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
    const { source, front, limit } = this;
    if (front >= limit) return END;
    this.taken++;
    const width = (source.codePointAt(back ? limit - 2 : front) as number) > 0xffff ? 2 : 1;
    return back ? source.slice((this.limit -= width), limit) : source.slice(front, (this.front += width));
  }

  override bound(): number {
    return (this.size ??= this.source.replace(/[^\0-\uffff]/gu, " ").length) - this.taken;
  }

  override hasBack(): boolean {
    return true;
  }
}
