import { truncateLimit } from "../../../core/checks.js";
import type { Side } from "../../../core/bounds.js";
import { pulled, type AsyncCursor, type Pulled, type Sink } from "../../core/cursor.js";
import { stage, StageCursor } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { PassingStage } from "../../core/types.js";
import { after, isWait } from "../../core/wait.js";

/**
 * @example
 * await pipe(rangeFrom(1), take(3), collect); // => [1, 2, 3]
 */
export function take(n: number): PassingStage {
  const limit = truncateLimit("take", n);
  return stage({ name: "take", passesSkips: true }, (source, open) => new Take(open(source), limit));
}

/** For a `Take` whose source may have been read from, so that it is too late for a hint. */
export const NO_HINT = false;

export class Take<T> extends StageCursor<T, T> {
  /** @param owesHint Whether to send the source a limit hint before the first step. */
  constructor(
    protected source: AsyncCursor<T>,
    private left: number,
    private owesHint = true,
  ) {
    super();
  }

  pull(): Pulled<T> {
    if (this.owesHint) this.hintLimit(Infinity);
    if (this.left === 0) return this.finish().pull();
    const item = this.source.pull();
    if (!isWait(item)) this.left--;
    return item;
  }

  override async feed(sink: Sink<T>): Promise<void> {
    if (this.owesHint) this.hintLimit(Infinity);
    if (this.left > 0) await this.source.feed((item) => (--this.left > 0 ? sink(item) : after(sink(item), () => true)));
  }

  override *advance(n: number): Task<number> {
    if (this.owesHint) this.hintLimit(Infinity);
    const wanted = Math.min(n, this.left);
    const passed = wanted && (yield* this.source.advance(wanted));
    this.left -= passed;
    if (passed < n) yield* pulled(this.finish());
    return passed;
  }

  override bound(side: Side): number {
    return Math.min(this.left, this.source.bound(side));
  }

  override hintLimit(n: number): void {
    this.owesHint = false;
    if (this.left > 0) this.source.hintLimit(Math.min(n, this.left));
  }
}
