import { positionOf, type Position } from "../../../common/arithmetic/layout.js";
import { saturate } from "../../../common/arithmetic/sizes.js";
import type { Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { bareStage, StageCursor } from "../../core/stage.js";
import { polled, type Task } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";

/**
 * @example
 * await pipe("ab", withPosition, collect); // => [["first", "a"], ["last", "b"]]
 */
export function withPosition<T>(source: Source<T>): AsyncIterable<[Position, T]> {
  return bareStage({ name: "withPosition" }, source, (source, open) => new WithPosition(open(source)));
}

class WithPosition<T> extends StageCursor<T, [Position, T]> {
  /** The next item. There is none before the first step, and after the last. */
  private held: T | End = END;
  private isFirst = true;

  constructor(protected source: AsyncCursor<T>) {
    super();
  }

  pull(): Pulled<[Position, T]> {
    for (;;) {
      const next = this.pullAhead();
      if (isWait(next)) return next;
      const { held: item, isFirst } = this;
      this.held = next;
      if (isEnd(item) && !isEnd(next)) continue;
      this.isFirst = false;
      return isEnd(item) ? END : [positionOf(isFirst, isEnd(next)), item];
    }
  }

  override *advance(n: number): Task<number> {
    let passed = isEnd(this.held) ? 0 : 1;
    if (passed < n) passed += yield* this.source.advance(n - passed);
    this.held = yield* polled(() => this.pullAhead());
    this.isFirst = false;
    return passed;
  }

  override bound(side: Side): number {
    return saturate(this.source.bound(side) + (isEnd(this.held) ? 0 : 1), side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(isEnd(this.held) ? n + 1 : n);
  }

  private pullAhead(): Pulled<T> {
    const item = this.source.pull();
    holdErrorsOfItem(item);
    return item;
  }
}
