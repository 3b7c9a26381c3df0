import { EMPTY } from "./arrayCursor.js";
import { closeAll } from "../closing.js";
import { Cursor, isEnd, type End } from "../cursor.js";

/** A cursor over a sequence of parts, as in `chain` and `flatMap`. Each end has at most one part open. */
export abstract class Parts<T> extends Cursor<T> {
  protected abstract head: Cursor<T>;
  protected abstract rear: Cursor<T>;
  /** A callback can close the pass in the middle of a step. That step continues, but must not leave a new part open. */
  protected abstract closed: boolean;

  /**
   * Opens the next part that neither end has reached, if there is one.
   *
   * @param passed How many items the current advance has skipped so far.
   */
  protected abstract openPart(back: boolean | undefined, passed: number): Cursor<T> | undefined;

  pull(back?: boolean): T | End {
    for (;;) {
      const item = (back ? this.rear : this.head).pull(back);
      if (!isEnd(item)) return item;
      if (!this.moveOn(back, 0)) return this.opposite(back).pull(back);
    }
  }

  override advance(n: number, back?: boolean): number {
    let passed = 0;
    for (;;) {
      passed += (back ? this.rear : this.head).advance(n - passed, back);
      if (passed === n) return n;
      if (!this.moveOn(back, passed)) return passed + this.opposite(back).advance(n - passed, back);
    }
  }

  override close(): void {
    this.closed = true;
    closeAll([this.head, this.rear]);
  }

  /**
   * The part open at the other end, which is all that is left once no part is unopened. It needs a back end if `back`.
   */
  protected opposite(back?: boolean): Cursor<T> {
    return back ? this.head : this.rear;
  }

  private moveOn(back: boolean | undefined, passed: number): boolean {
    let part = this.closed ? undefined : this.openPart(back, passed);
    if (this.closed) {
      part?.close();
      part = undefined;
    }
    if (back) this.rear = part ?? EMPTY;
    else this.head = part ?? EMPTY;
    return part !== undefined;
  }
}
