import { sizeWithout } from "../../common/arithmetic/sizes.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import { Deque } from "../../common/buffers/deque.js";
import { END, isEnd, type Cursor, type End, type Side } from "../../core/cursor.js";
import { Stage } from "../../core/stage.js";

/** Yields what `view` makes of each run of `overlap + 1` neighbours. Between steps it holds `overlap` of them. */
export class Sliding<T, U> extends Stage<T, U> {
  private readonly held = new Deque<T>();

  constructor(
    private readonly name: string,
    protected source: Cursor<T>,
    private readonly overlap: number,
    private readonly view: (window: Deque<T>) => U,
  ) {
    super();
  }

  pull(): U | End {
    const { held } = this;
    if (!this.fill(this.overlap + 1)) return END;
    const result = this.view(held);
    held.shift();
    return result;
  }

  override advance(n: number): number {
    const { held, overlap } = this;
    let moved = held.drop(n);
    if (moved < n) moved += this.source.advance(n - moved);
    // A window counts as passed only if its last item exists, and later windows need those items.
    this.fill(overlap);
    return sizeWithout(moved, overlap - held.size);
  }

  override bound(side: Side): number {
    return sizeWithout(this.source.bound(side), this.overlap - this.held.size);
  }

  private fill(length: number): boolean {
    const { source, held } = this;
    checkRoom(this.name, source, length);
    while (held.size < length) {
      const item = source.pull();
      if (isEnd(item)) return false;
      held.push(item);
    }
    return true;
  }
}
