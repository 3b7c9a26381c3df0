import { Cursor, END, type End } from "../cursor.js";

/** Reads a string by code point, from both ends. */
export class TextCursor extends Cursor<string> {
  private front = 0;
  private limit: number;
  private taken = 0;
  /** The number of code points, which takes a scan and so is counted on first need. */
  private size = -1;

  constructor(private readonly text: string) {
    super();
    this.limit = text.length;
  }

  pull(back?: boolean): string | End {
    const { text, front, limit } = this;
    if (front >= limit) return END;
    this.taken++;
    const width = (text.codePointAt(back ? limit - 2 : front) as number) > 0xffff ? 2 : 1;
    const start = back ? (this.limit -= width) : (this.front += width) - width;
    return width > 1 ? text.slice(start, start + 2) : (text[start] as string);
  }

  override bound(): number {
    if (this.size < 0) this.size = this.text.replace(/[^\0-\uffff]/gu, " ").length;
    return this.size - this.taken;
  }

  override hasBack(): boolean {
    return true;
  }
}
