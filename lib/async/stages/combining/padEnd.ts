import { sizeWithout } from "../../../common/arithmetic/sizes.js";
import { checkLimit } from "../../../core/checks.js";
import type { Side } from "../../../core/bounds.js";
import { isEnd } from "../../../core/cursor.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { stage, StageCursor } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isWait, Slot } from "../../core/wait.js";

/**
 * @example
 * await pipe([1, 2], padEnd(4, 0), collect); // => [1, 2, 0, 0]
 */
export function padEnd<F>(n: number, fill: F): <T>(source: Source<T>) => AsyncIterable<T | Awaited<F>>;
export function padEnd(n: number, fill: unknown): (source: Source<unknown>) => AsyncIterable<unknown> {
  checkLimit("padEnd", "n", n);
  return stage({ name: "padEnd", passesSkips: true }, (source, open) => new PadEnd(open(source), n, fill));
}

class PadEnd<T, F> extends StageCursor<T, T | F> {
  private readonly filling = new Slot<F>();

  /** @param owed How many more items are needed to reach the padded length. */
  constructor(
    protected source: AsyncCursor<T>,
    private owed: number,
    private readonly fill: Awaitable<F>,
  ) {
    super();
  }

  pull(): Pulled<T | F> {
    const { filling } = this;
    if (filling.isBusy()) return filling.take();
    const item = this.source.pull();
    if (this.owed === 0 || isWait(item)) return item;
    this.owed--;
    return isEnd(item) ? filling.put(this.fill) : item;
  }

  override *advance(n: number): Task<number> {
    const passed = Math.max(yield* this.source.advance(n), Math.min(n, this.owed));
    this.owed = sizeWithout(this.owed, passed);
    return passed;
  }

  override bound(side: Side): number {
    return Math.max(this.owed, this.source.bound(side));
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }
}
