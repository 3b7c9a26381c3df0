import { EMPTY } from "../core/cursors/arrayCursor.js";
import { withBack } from "../core/backEnd.js";
import { END, isEnd, type Cursor, type End } from "../core/cursor.js";
import { saturate } from "../core/sizes.js";
import { Stage } from "../core/stage.js";

/** A cursor that holds the items that were peeked at or put back. */
export class Lookahead<T> extends Stage<T, T> {
  /** The next item is the last. */
  private readonly held: T[] = [];
  private closed = false;

  constructor(protected source: Cursor<T>) {
    super();
  }

  pull(back?: boolean): T | End {
    const { held } = this;
    if (!back && held.length > 0) return held.pop() as T;
    const item = this.source.pull(back);
    return isEnd(item) && held.length > 0 ? (held.shift() as T) : item;
  }

  peek(): T | End {
    const item = this.pull();
    if (isEnd(item)) return END;
    this.held.push(item);
    return item;
  }

  putBack(item: T): void {
    if (!this.closed) this.held.push(item);
  }

  override advance(n: number, back?: boolean): number {
    let passed = back ? 0 : this.held.splice(-n).length;
    if (passed < n) passed += this.source.advance(n - passed, back);
    return passed + this.held.splice(0, n - passed).length;
  }

  override bound(upper: boolean): number {
    return saturate(this.held.length + this.source.bound(upper), upper);
  }

  override hasBack(sized?: boolean): boolean {
    return this.source.hasBack(sized);
  }

  addBackEnd(name: string): void {
    this.source = withBack(name, this.source);
  }

  override close(): void {
    const { source } = this;
    this.closed = true;
    this.held.length = 0;
    this.source = EMPTY;
    source.close();
  }
}
