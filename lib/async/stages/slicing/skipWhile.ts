import { checkFunction } from "../../../core/checks.js";
import { UPPER, type Side } from "../../../core/bounds.js";
import { isEnd } from "../../../core/cursor.js";
import { pulled, type AsyncCursor } from "../../core/cursor.js";
import { keepIf, Sift } from "../../core/cursors/sift.js";
import { stage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { KeepingStage, Source } from "../../core/types.js";

/**
 * @example
 * await pipe([1, 2, 3, 1], skipWhile(async (x) => x < 3), collect); // => [3, 1]
 */
export function skipWhile<T>(predicate: (item: T) => unknown): KeepingStage<T>;
export function skipWhile<T>(predicate: (item: T) => unknown): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("skipWhile", "predicate", predicate);
  return stage({ name: "skipWhile" }, (source, open) => new SkipWhile(open(source), predicate));
}

class SkipWhile<T> extends Sift<T, unknown, T> {
  private skipping = true;

  constructor(source: AsyncCursor<T>, predicate: (item: T) => unknown) {
    super(
      source,
      (item) => this.skipping && predicate(item),
      (accepted, item) => keepIf(!(this.skipping = !!accepted), item),
    );
  }

  override *advance(n: number): Task<number> {
    if (!this.skipping) return yield* this.source.advance(n);
    return isEnd(yield* pulled(this)) ? 0 : 1 + (n - 1 && (yield* this.source.advance(n - 1)));
  }

  override bound(side: Side): number {
    return side === UPPER || !this.skipping ? this.source.bound(side) : 0;
  }
}
