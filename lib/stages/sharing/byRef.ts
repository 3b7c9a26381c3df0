import { PEEKABLE } from "../../common/markers/marks.js";
import { END, type Cursor, type End } from "../../core/cursor.js";
import { HAS } from "../../core/cursors/foreignCursor.js";
import { Relay } from "../../core/cursors/relay.js";
import type { Open, StagePlan } from "../../core/pipeline.js";
import { planned } from "../../core/plan.js";
import { asIterable } from "../../core/reading/asIterable.js";
import { stage } from "../../core/stage.js";
import { BACK_END, EFFECTS, isBackEnd, type Trait } from "../../core/traits.js";
import { NEXT_BACK } from "../../protocol.js";

const BY_REF: StagePlan = { name: "byRef", isBare: true, passesSkips: true, reading: "lends", make: lend };

/**
 * Lends an open iterator to a pipeline, so that the pipeline does not close it. Items, skips and size hints pass
 * through. You still have to close the iterator yourself. If the pipeline reads from the back of a handle, the unread
 * items stay in the handle.
 *
 * Cost: O(1) for each item. An advance is one advance of the source.
 *
 * @example
 * const numbers = iter([1, 2, 3, 4]);
 * pipe(numbers, byRef, take(2), collect); // => [1, 2]
 * pipe(numbers, collect); // => [3, 4]
 * @category Sharing
 * @function
 */
export const byRef: <T>(source: Iterable<T> | Iterator<T>) => Iterable<T> = /* @__PURE__ */ planned(
  <T>(source: Iterable<T> | Iterator<T>) => {
    const lent = stage(BY_REF)(asIterable(source));
    return PEEKABLE in Object(source)
      ? Object.assign(lent, { [PEEKABLE]: Reflect.get(source, PEEKABLE) as unknown })
      : lent;
  },
  BY_REF,
);

function lend<T>(source: Iterable<T>, open: Open): Cursor<T> {
  const cursor = open(source);
  return isHandle(source) && !(NEXT_BACK in source) ? new LentHandle(cursor, source) : new ByRef(cursor);
}

/** The methods with which a handle reads from the back, by buffering the rest where it must. */
interface BackSteps<T> {
  nextBack(): IteratorResult<T, undefined>;
  advanceBackBy(n: number): number;
}

function isHandle<T>(source: Iterable<T>): source is Iterable<T> & BackSteps<T> {
  return HAS in Object(source) && "nextBack" in source;
}

class ByRef<T> extends Relay<T> {
  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }

  /** No shortcut to the last items: the owner must find the earlier items consumed too. */
  override tail(): undefined {}

  /** The owner may read further, so the limit does not apply to the source. */
  override hintLimit(): void {}

  override close(): void {}
}

/** Makes the handle buffer for a step from the back. A later stage's buffer would be dropped with its unread items. */
class LentHandle<T> extends ByRef<T> {
  private isBuffered = false;

  constructor(
    source: Cursor<T>,
    private readonly handle: BackSteps<T>,
  ) {
    super(source);
  }

  override pull(back?: boolean): T | End {
    if (!back) return this.source.pull();
    this.isBuffered = true;
    const result = this.handle.nextBack();
    return result.done ? END : result.value;
  }

  override advance(n: number, back?: boolean): number {
    if (!back) return this.source.advance(n);
    this.isBuffered = true;
    return this.handle.advanceBackBy(n);
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) ? trait === BACK_END || this.isBuffered : super.has(trait);
  }
}
