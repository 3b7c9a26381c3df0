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

  /** Ends the stage before its source has ended. Closes the source, and stays done. */
  protected finish(): End {
    const { source } = this;
    this.source = EMPTY;
    source.close();
    return END;
  }
}

/** Makes a stage. An operation calls this each time it is called, or only once if it is bare, as `rev` is. */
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
