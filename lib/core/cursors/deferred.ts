import type { Side } from "../bounds.js";
import { chunkOf } from "../chunking.js";
import { tailOf, type Cursor, type End, type Tail } from "../cursor.js";
import { checkFinite } from "../exhaust.js";
import { StageCursor } from "../stage.js";

/** A stage that does all its work at the first step, and from then on reads the cursor that `rebuild` returned. */
export class Deferred<T> extends StageCursor<T, T> {
  protected pending = true;

  /**
   * @param rebuild Makes the cursor to read in place of the source, which it takes over.
   * @param resize Converts a bound of the source to a bound of the new cursor.
   * @param needs Returns how many items of the source are needed to yield `count` items, if that can be known.
   */
  constructor(
    protected source: Cursor<T>,
    private readonly rebuild: (source: Cursor<T>) => Cursor<T>,
    private readonly resize: (size: number) => number,
    private readonly needs?: (count: number) => number,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    return this.prepare().pull(back);
  }

  override advance(n: number, back?: boolean): number {
    return this.prepare().advance(n, back);
  }

  override chunk(n: number, expected: number, back?: boolean): T[] {
    return chunkOf(this.prepare(), n, expected, back);
  }

  override bound(side: Side): number {
    const size = this.source.bound(side);
    return this.pending ? this.resize(size) : size;
  }

  override hintLimit(n: number): void {
    if (!this.pending) this.source.hintLimit(n);
    else if (this.needs) this.source.hintLimit(this.needs(n));
  }

  override tail(wanted: Tail): Cursor<T> {
    checkFinite(wanted.name, this);
    this.source = tailOf(this.prepare(), wanted);
    return this;
  }

  private prepare(): Cursor<T> {
    if (this.pending) {
      this.source = this.rebuild(this.source);
      this.pending = false;
    }
    return this.source;
  }
}
