import { sizeWithout } from "../../../common/arithmetic/sizes.js";
import { checkRoom } from "../../../common/buffers/checkRoom.js";
import { Deque } from "../../../common/buffers/deque.js";
import type { Side } from "../../../core/bounds.js";
import { END } from "../../../core/cursor.js";
import { pullInto, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import { StageCursor } from "../../core/stage.js";
import { polled, type Task } from "../../core/task.js";
import { isWait, type Wait } from "../../core/wait.js";

/** Yields `view(window)` for each window of `overlap + 1` items. Between steps it buffers `overlap` items. */
export class Sliding<T, U> extends StageCursor<T, U> {
  private readonly held = new Deque<T>();
  private isFilling = false;

  constructor(
    private readonly name: string,
    protected source: AsyncCursor<T>,
    private readonly overlap: number,
    private readonly view: (window: Deque<T>) => U,
  ) {
    super();
  }

  pull(): Pulled<U> {
    const filled = this.fill(this.overlap + 1);
    if (filled !== true) return filled || END;
    const result = this.view(this.held);
    this.held.shift();
    return result;
  }

  override *advance(n: number): Task<number> {
    const { held, overlap } = this;
    let moved = held.drop(n);
    if (moved < n) moved += yield* this.source.advance(n - moved);
    // A window counts as skipped only if its last item exists, and later windows need those items.
    yield* polled(() => this.fill(overlap));
    return sizeWithout(moved, overlap - held.size);
  }

  override bound(side: Side): number {
    return sizeWithout(this.source.bound(side), this.overlap - this.held.size);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n + this.overlap - this.held.size);
  }

  private fill(length: number): boolean | Wait {
    if (!this.isFilling) checkRoom(this.name, this.source, length);
    const filled = pullInto(this.source, this.held, length - this.held.size);
    this.isFilling = isWait(filled);
    return filled;
  }
}
