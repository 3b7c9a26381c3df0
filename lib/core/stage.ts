import { Cursor, END, type End } from "./cursor.js";
import { EMPTY } from "./cursors/arrayCursor.js";
import { checkInput, Pipeline, type StagePlan } from "./pipeline.js";
import { planned } from "./plan.js";
import { EFFECTS, FRONT_PRIORITY, type Trait } from "./traits.js";

/** A cursor over one other cursor. */
export abstract class StageCursor<T, U> extends Cursor<U> {
  protected abstract source: Cursor<T>;

  override has(trait: Trait): boolean {
    return trait === EFFECTS || trait === FRONT_PRIORITY ? this.source.has(trait) : super.has(trait);
  }

  override close(): void {
    this.source.close();
  }

  /** Ends before the source does: closes it, and stays done. */
  protected finish(): End {
    const { source } = this;
    this.source = EMPTY;
    source.close();
    return END;
  }
}

/** Makes a stage: for one call of an operation, or for good if that is bare. */
export function stage<A = undefined>(
  plan: StagePlan<A>,
  argument?: NoInfer<A>,
): (source: Iterable<unknown>) => Iterable<never> {
  return planned(
    (source: Iterable<unknown>) => {
      checkInput(plan, source);
      return new Pipeline<never>(plan, source, argument);
    },
    plan,
    argument,
  );
}
