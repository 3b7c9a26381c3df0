import type { KeepingStage, NarrowingStage, NoPromise } from "../../common/types.js";
import { checkSyncFunction } from "../../core/checks.js";
import { UPPER, type Side } from "../../core/bounds.js";
import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor, stage } from "../../core/stage.js";
import { BACK_END, EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Yields the items that `predicate` accepts. A type guard narrows them.
 *
 * Cost: one call of `predicate` for each item, delivered or not.
 *
 * @throws TypeError if `predicate` is no function.
 * @example
 * pipe(range(6), filter((x) => x % 2 === 1), collect); // => [1, 3, 5]
 * @category Filtering
 */
export function filter<T, S extends T>(predicate: (item: T) => item is S): NarrowingStage<T, S>;
export function filter<T, Then = never>(predicate: (item: T) => NoPromise<Then>): KeepingStage<T>;
export function filter<T>(predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<unknown> {
  checkSyncFunction("filter", "predicate", predicate);
  return stage(
    { name: "filter", callback: predicate, role: "keeps" },
    (source, open) => new Filter(open(source), predicate),
  );
}

class Filter<T> extends StageCursor<T, T> {
  constructor(
    protected source: Cursor<T>,
    private readonly f: (item: T) => unknown,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    const { source, f } = this;
    for (;;) {
      const item = source.pull(back);
      if (isEnd(item) || f(item)) return item;
    }
  }

  override bound(side: Side): number {
    return side === UPPER ? this.source.bound(side) : 0;
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || (trait === BACK_END ? this.source.has(trait) : super.has(trait));
  }
}
