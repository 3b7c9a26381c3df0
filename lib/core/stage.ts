import { checkBare, checkSource } from "./checks.js";
import { Cursor, END, type End } from "./cursor.js";
import { EMPTY } from "./cursors/arrayCursor.js";
import { Pipeline, StagePipeline, type MakeCursor } from "./pipeline.js";
import { planned, type Plan } from "./plan.js";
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

/** Makes the stage that an operation with parameters returns. */
export function stage<T, U>(plan: Plan, make: MakeCursor<T, U>): (source: Iterable<T>) => Iterable<U> {
  return planned((source: Iterable<T>) => {
    // The check meets every kind of source, which makes it slow beside a short run.
    if (!(source instanceof Pipeline)) checkSource(plan.name, source);
    return new StagePipeline(plan, source, make);
  }, plan);
}

/** Applies an operation that has no parameters. */
export function bareStage<T, U>(plan: Plan, source: Iterable<T>, make: MakeCursor<T, U>): Iterable<U> {
  checkBare(plan.name, source);
  checkSource(plan.name, source);
  return new StagePipeline(plan, source, make);
}
