import { asIterable } from "../../common/reading/asIterable.js";
import { PEEKABLE } from "../../common/values/marks.js";
import type { Cursor, End, Side } from "../../core/cursor.js";
import { bareStage, Stage } from "../../core/stage.js";

/**
 * Lends an open iterator to a pipeline: items, skips and sizes pass through, closing does not. Whoever opened the
 * iterator still has to close it.
 *
 * Cost: O(1) for each item. An advance is one advance of the source.
 *
 * @example
 * const numbers = iter([1, 2, 3, 4]);
 * pipe(numbers, byRef, take(2), collect); // => [1, 2]
 * pipe(numbers, collect); // => [3, 4]
 * @category Sharing
 */
export function byRef<T>(source: Iterable<T> | Iterator<T>): Iterable<T> {
  const lent = bareStage("byRef", asIterable(source), (source, open) => new ByRef(open(source)), { passesSkips: true });
  return PEEKABLE in Object(source)
    ? Object.assign(lent, { [PEEKABLE]: Reflect.get(source, PEEKABLE) as unknown })
    : lent;
}

class ByRef<T> extends Stage<T, T> {
  constructor(protected source: Cursor<T>) {
    super();
  }

  pull(back?: boolean): T | End {
    return this.source.pull(back);
  }

  override advance(n: number, back?: boolean): number {
    return this.source.advance(n, back);
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override hasBack(sized?: boolean): boolean {
    return this.source.hasBack(sized);
  }

  override close(): void {}
}
