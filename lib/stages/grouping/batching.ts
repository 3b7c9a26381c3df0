import { PEEKABLE } from "../../common/markers/marks.js";
import type { AnyValue, Something } from "../../common/types.js";
import { UPPER, type Side } from "../../core/bounds.js";
import { checkFunction } from "../../core/checks.js";
import { END, type Cursor, type End } from "../../core/cursor.js";
import { sourceOf, type StagePlan } from "../../core/pipeline.js";
import type { ItemCallback } from "../../core/plan.js";
import { stage, StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";
import { peekable, type Peekable } from "../../handles/peekable.js";

/**
 * Calls `f(handle)` repeatedly and yields each result. `handle` is a `peekable` handle over the source, from which `f`
 * reads as many items as it needs. The stage ends and closes the source only when `f` returns `null` or `undefined`, so
 * `f` must check for the end of the source itself.
 *
 * If the source is already a `peekable` handle, or `byRef` of one, `f` receives that handle. Items that `f` only peeked
 * at then stay in it.
 *
 * Cost: one call of `f` for each result, and a last call that ends the stage. It buffers what `f` has peeked at or put
 * back.
 *
 * @throws TypeError if `f` is not a function.
 * @example
 * // Each record is a length and then that many items.
 * pipe([2, 7, 8, 1, 9], batching((it) => (it.isEmpty() ? null : it.nextChunk(it.nth(0)!))), collect); // => [[7, 8], [9]]
 * @category Grouping
 */
export function batching<T, R extends AnyValue>(
  f: (handle: Peekable<T>) => R,
): (source: Iterable<T>) => Iterable<Something<R>>;
export function batching<T>(f: (handle: Peekable<T>) => unknown): (source: Iterable<T>) => Iterable<unknown> {
  checkFunction("batching", "f", f);
  return stage(BATCHING, f);
}

const BATCHING: StagePlan<ItemCallback> = {
  name: "batching",
  make: (source, open, f) =>
    new Batching(
      open(source),
      (source as { [PEEKABLE]?: Peekable<never> })[PEEKABLE],
      f as (handle: unknown) => unknown,
    ),
};

class Batching<T> extends StageCursor<T, unknown> {
  private done = false;
  /** The handle that this stage made, which then owns the source. */
  private own: Peekable<T> | undefined = undefined;

  constructor(
    protected source: Cursor<T>,
    private readonly given: Peekable<T> | undefined,
    private readonly f: (handle: Peekable<T>) => unknown,
  ) {
    super();
  }

  pull(): unknown {
    if (this.done) return END;
    const { source, f } = this;
    return (
      f(this.given ?? (this.own ??= peekable<T>(sourceOf({ name: "batching", make: () => source })))) ?? this.finish()
    );
  }

  override bound(side: Side): number {
    return side === UPPER && !this.done ? Infinity : 0;
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }

  override close(): void {
    if (this.own) this.own.return();
    else this.source.close();
  }

  protected override finish(): End {
    this.done = true;
    this.close();
    return END;
  }
}
