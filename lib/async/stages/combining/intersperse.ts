import { itemsAmongSeparators, sizeWithSeparators } from "../../../common/arithmetic/layout.js";
import { saturate } from "../../../common/arithmetic/sizes.js";
import type { Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { pulled, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { stage, StageCursor } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isWait, Slot } from "../../core/wait.js";

/**
 * @example
 * await pipe([1, 2], intersperse(0), collect); // => [1, 0, 2]
 */
export function intersperse<S>(separator: S): <T>(source: Source<T>) => AsyncIterable<T | Awaited<S>>;
export function intersperse(separator: unknown): (source: Source<unknown>) => AsyncIterable<unknown> {
  return stage(
    { name: "intersperse", passesSkips: true },
    (source, open) => new Intersperse(open(source), () => separator),
  );
}

export class Intersperse<T, S> extends StageCursor<T, T | S> {
  protected started = false;
  /** The item whose separator has been yielded. */
  protected held: T | End = END;
  private readonly separator = new Slot<S>();

  constructor(
    protected source: AsyncCursor<T>,
    protected readonly separate: () => Awaitable<S>,
  ) {
    super();
  }

  pull(): Pulled<T | S> {
    const { held, started, separate, separator } = this;
    if (separator.isBusy()) return separator.take();
    this.held = END;
    if (!isEnd(held)) return held;
    const item = this.source.pull();
    if (isWait(item)) return item;
    this.started = true;
    if (!started || isEnd(item)) return item;
    holdErrorsOfItem(item);
    this.held = item;
    return separator.put(separate());
  }

  override *advance(n: number): Task<number> {
    const { started } = this;
    let passed = isEnd(this.held) ? 0 : 1;
    const items = itemsAmongSeparators(n - passed, started);
    this.held = END;
    this.started = true;
    passed += sizeWithSeparators(items && (yield* this.source.advance(items)), started);
    // At most a separator is left to skip, and only a pull can tell whether there is one.
    return passed < n && !isEnd(yield* pulled(this)) ? n : passed;
  }

  override bound(side: Side): number {
    return saturate(sizeWithSeparators(this.source.bound(side), this.started) + (isEnd(this.held) ? 0 : 1), side);
  }

  /** Yielding a separator requires pulling the item after it. */
  override hintLimit(n: number): void {
    this.source.hintLimit(itemsAmongSeparators(n + 1, false));
  }
}
