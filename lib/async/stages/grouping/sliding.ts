import { sizeWithout } from "../../../common/arithmetic/sizes.js";
import { checkRoom } from "../../../common/buffers/checkRoom.js";
import { Deque } from "../../../common/buffers/deque.js";
import type { Side } from "../../../core/bounds.js";
import { END, type End } from "../../../core/cursor.js";
import { pullInto, type AsyncCursor } from "../../core/cursor.js";
import { Routine } from "../../core/stage.js";
import type { Task } from "../../core/task.js";

/** Yields what `view` makes of each run of `overlap + 1` neighbours. Between steps it holds `overlap` of them. */
export class Sliding<T, U> extends Routine<T, U> {
  private readonly held = new Deque<T>();

  constructor(
    private readonly name: string,
    protected source: AsyncCursor<T>,
    private readonly overlap: number,
    private readonly view: (window: Deque<T>) => U,
  ) {
    super();
  }

  protected *step(): Task<U | End> {
    if (!(yield* this.fill(this.overlap + 1))) return END;
    const result = this.view(this.held);
    this.held.shift();
    return result;
  }

  override *advance(n: number): Task<number> {
    const { held, overlap } = this;
    let moved = held.drop(n);
    if (moved < n) moved += yield* this.source.advance(n - moved);
    // A window counts as passed only if its last item exists, and later windows need those items.
    yield* this.fill(overlap);
    return sizeWithout(moved, overlap - held.size);
  }

  override bound(side: Side): number {
    return sizeWithout(this.source.bound(side), this.overlap - this.held.size);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n + this.overlap - this.held.size);
  }

  private fill(length: number): Task<boolean> {
    checkRoom(this.name, this.source, length);
    return pullInto(this.source, this.held, length - this.held.size);
  }
}
