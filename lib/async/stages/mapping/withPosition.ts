import { positionOf, type Position } from "../../../common/arithmetic/layout.js";
import { saturate } from "../../../common/arithmetic/sizes.js";
import type { Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { pulled, type AsyncCursor } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { bareStage, Routine } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe("ab", withPosition, collect); // => [["first", "a"], ["last", "b"]]
 */
export function withPosition<T>(source: Source<T>): AsyncIterable<[Position, T]> {
  return bareStage({ name: "withPosition" }, source, (source, open) => new WithPosition(open(source)));
}

class WithPosition<T> extends Routine<T, [Position, T]> {
  /** The next item. There is none before the first step, and after the last. */
  private held: T | End = END;

  constructor(protected source: AsyncCursor<T>) {
    super();
  }

  protected *step(): Task<[Position, T] | End> {
    const { held } = this;
    const item = isEnd(held) ? yield* this.pullAhead() : held;
    if (isEnd(item)) return END;
    this.held = yield* this.pullAhead();
    return [positionOf(isEnd(held), isEnd(this.held)), item];
  }

  override *advance(n: number): Task<number> {
    let passed = isEnd(this.held) ? 0 : 1;
    if (passed < n) passed += yield* this.source.advance(n - passed);
    this.held = yield* this.pullAhead();
    return passed;
  }

  override bound(side: Side): number {
    return saturate(this.source.bound(side) + (isEnd(this.held) ? 0 : 1), side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(isEnd(this.held) ? n + 1 : n);
  }

  private *pullAhead(): Task<T | End> {
    const item = yield* pulled(this.source);
    holdErrorsOfItem(item);
    return item;
  }
}
