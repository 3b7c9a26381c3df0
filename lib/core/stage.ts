import { EMPTY } from "./cursors/arrayCursor.js";
import { checkBare, checkSource } from "./checks.js";
import { Cursor, END, type End } from "./cursor.js";
import { Pipeline, type MakeCursor } from "./pipeline.js";
import type { Planned } from "./plan.js";

/** A cursor over one other cursor. */
export abstract class Stage<T, U> extends Cursor<U> {
  protected abstract source: Cursor<T>;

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

/**
 * Makes the stage that an operation with parameters returns.
 *
 * @param argument For its plan: the further sources if it has any, or what `compile` needs to fuse it.
 */
export function stage<T, U>(
  name: string,
  make: MakeCursor<T, U>,
  argument?: unknown,
): (source: Iterable<T>) => Iterable<U> {
  const step: ((source: Iterable<T>) => Iterable<U>) & Planned = (source) => {
    checkSource(name, source);
    return new Pipeline(make, source, step.plan);
  };
  step.plan = [name, argument];
  return step;
}

/** Applies an operation that has no parameters. */
export function bareStage<T, U>(name: string, source: Iterable<T>, make: MakeCursor<T, U>): Iterable<U> {
  checkBare(name, source);
  checkSource(name, source);
  return new Pipeline(make, source);
}
