import { abort } from "../../core/closing.js";
import { UPPER, type Side } from "../../core/bounds.js";
import { Cursor, type End } from "../../core/cursor.js";
import { EMPTY } from "../../core/cursors/arrayCursor.js";
import { open } from "../../core/pipeline.js";
import { isOneShot } from "../../core/preview.js";
import { sizeHint } from "../../handles/sizeHint.js";

/**
 * One pass over a source, shared by several readers. The source is opened when first needed, and closed if it throws.
 * Every reader that reaches that point gets the same error, so that none mistakes the failure for the end.
 */
export class SharedSource<T> extends Cursor<T> {
  private cursor: Cursor<T> | undefined = undefined;
  private failure: { error: unknown } | undefined = undefined;
  /** True during each call, to detect a callback of the source that reads from one of the readers. */
  private busy = false;

  constructor(
    private readonly name: string,
    private readonly source: Iterable<T>,
  ) {
    super();
  }

  pull(): T | End {
    return this.guard(() => this.open().pull());
  }

  override advance(n: number): number {
    return this.guard(() => this.open().advance(n));
  }

  override bound(side: Side): number {
    if (this.failure || this.busy) return super.bound(side);
    return this.guard(() => this.cursor?.bound(side) ?? sizeHint(this.source)[side === UPPER ? 1 : 0]);
  }

  override close(): void {
    // An iterator is already open when it is passed in, so close it even if it was never read.
    const cursor = this.cursor ?? (isOneShot(this.source) ? open(this.source) : EMPTY);
    this.cursor = EMPTY;
    cursor.close();
  }

  private open(): Cursor<T> {
    return (this.cursor ??= open(this.source));
  }

  private guard<R>(use: () => R): R {
    if (this.failure) throw this.failure.error;
    if (this.busy) throw new TypeError(`${this.name}: source needs an item that it has not yet produced`);
    this.busy = true;
    try {
      return use();
    } catch (error) {
      this.failure = { error };
      // A source that failed to open has closed what it had opened.
      this.cursor ??= EMPTY;
      abort(this, error);
    } finally {
      this.busy = false;
    }
  }
}
