import { sizeWithout } from "../../common/arithmetic/sizes.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import { Deque } from "../../common/buffers/deque.js";
import type { Side } from "../../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { FRONT_PRIORITY, isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields `view(window)` for each window of `overlap + 1` neighbours. Between steps, each end buffers up to `overlap`
 * items. The remaining items are `head`, then the source's items, then `rear`.
 */
export class Sliding<T, U> extends StageCursor<T, U> {
  private readonly head = new Deque<T>();
  private readonly rear = new Deque<T>();

  constructor(
    private readonly name: string,
    protected source: Cursor<T>,
    private readonly overlap: number,
    private readonly view: (window: Deque<T>) => U,
  ) {
    super();
  }

  pull(back?: boolean): U | End {
    const held = back ? this.rear : this.head;
    if (!this.fill(held, this.overlap + 1, back)) return END;
    const result = this.view(held);
    if (back) held.pop();
    else held.shift();
    return result;
  }

  override advance(n: number, back?: boolean): number {
    const { head, rear, overlap } = this;
    const held = back ? rear : head;
    let moved = held.drop(n, back);
    if (moved < n) moved += this.source.advance(n - moved, back);
    if (moved < n) moved += (back ? head : rear).drop(n - moved, back);
    if (moved < n) return sizeWithout(moved, overlap);
    // A window counts as skipped only if its last item exists, and the next window needs these items anyway.
    this.fill(held, overlap, back);
    return sizeWithout(moved, overlap - held.size);
  }

  override bound(side: Side): number {
    return sizeWithout(this.source.bound(side), this.overlap - this.head.size - this.rear.size);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n + this.overlap - this.head.size);
  }

  override has(trait: Trait): boolean {
    return trait === FRONT_PRIORITY || (isBackEnd(trait) ? this.source.has(SIZED_BACK_END) : super.has(trait));
  }

  /** Fills one end's buffer to `length` items, and returns whether there were enough. */
  private fill(held: Deque<T>, length: number, back?: boolean): boolean {
    const { source } = this;
    checkRoom(this.name, source, length);
    while (held.size < length) {
      let item = source.pull(back);
      if (isEnd(item)) {
        const opposite = back ? this.head : this.rear;
        if (opposite.size === 0) return false;
        item = back ? opposite.pop() : opposite.shift();
      }
      if (back) held.unshift(item);
      else held.push(item);
    }
    return true;
  }
}
