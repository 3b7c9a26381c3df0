import type { Side } from "../../core/bounds.js";
import { Cursor, END, isEnd, type End } from "../../core/cursor.js";
import type { Scanner } from "../../lines/scanner.js";

/** The cursor over a scanner. It closes the scanner's input at the end. */
export class Scanning<T> extends Cursor<T> {
  private isOpen = true;

  constructor(
    protected readonly scanner: Scanner<T, never>,
    private readonly input: { close(): void },
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    const item = this.isOpen ? this.scanner.pull(back) : END;
    if (isEnd(item)) this.close();
    return item;
  }

  override advance(n: number, back?: boolean): number {
    let passed = 0;
    while (passed < n && this.isOpen) {
      const count = this.scanner.pass(n - passed, back);
      if (count === 0) this.close();
      passed += count;
    }
    return passed;
  }

  override bound(side: Side): number {
    return this.isOpen ? (this.scanner.countLeft?.() ?? super.bound(side)) : 0;
  }

  override close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.input.close();
  }
}
