import type { AnyValue } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import type { Side } from "../../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { StageCursor, stage } from "../../core/stage.js";
import { EFFECTS, SKIPS, type Trait } from "../../core/traits.js";

/**
 * Yields `f(item)` for each item. `f` also sees the items that a later stage passes over, so a skip ends here. If `f`
 * has no side effects, `mapPure` lets skips through.
 *
 * Cost: one call of `f` for each item, delivered or not.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * pipe([1, 2, 3], map((x) => x * 10), collect); // => [10, 20, 30]
 * @category Mapping
 */
export function map<T, U extends AnyValue>(f: (item: T) => U): (source: Iterable<T>) => Iterable<U> {
  checkFunction("map", "f", f);
  return stage({ name: "map", callback: f, role: "maps" }, (source, open) => new Mapped(open(source), f));
}

export class Mapped<T, U> extends StageCursor<T, U> {
  constructor(
    protected source: Cursor<T>,
    protected readonly f: (item: T) => U,
  ) {
    super();
  }

  pull(back?: boolean): U | End {
    const { source, f } = this;
    const item = source.pull(back);
    return isEnd(item) ? END : f(item);
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || (trait !== SKIPS && this.source.has(trait));
  }
}
