import type { End } from "../../core/cursor.js";
import { planned, type Plan } from "../../core/plan.js";
import { SKIPS, type Trait } from "../../core/traits.js";
import { AsyncCursor, EMPTY, Ending, type Pulled } from "./cursor.js";
import { handOver } from "./handOver.js";
import { AsyncStagePipeline, type MakeCursor, type Others } from "./pipeline.js";
import { checkBareSource, checkSource } from "./sourceChecks.js";
import { resume, type Task } from "./task.js";
import type { Awaitable, Source } from "./types.js";
import { isWait } from "./wait.js";

/** A cursor over one other cursor. */
export abstract class StageCursor<T, U> extends AsyncCursor<U> {
  protected abstract source: AsyncCursor<T>;

  override has(trait: Trait): boolean {
    return trait === SKIPS ? super.has(trait) : this.source.has(trait);
  }

  override close(): Awaitable<unknown> {
    return this.source.close();
  }

  /** Ends before the source does. Closes the source, and replaces it with a cursor that then reports the end. */
  protected finish(): AsyncCursor<never> {
    const { source } = this;
    if (source instanceof Ending) return source;
    this.source = EMPTY;
    return (this.source = new Ending(source.close()));
  }
}

/** A stage whose pull is written as a task, so that its code looks like the sync stage's. */
export abstract class Routine<T, U> extends StageCursor<T, U> {
  private task: Task<U | End> | undefined;

  protected abstract step(): Task<U | End>;

  pull(): Pulled<U> {
    const item = resume((this.task ??= this.step()));
    if (!isWait(item)) this.task = undefined;
    return item;
  }
}

/** Makes the stage that an operation with parameters returns. */
export function stage<T, U>(
  plan: Plan,
  make: MakeCursor<T, U>,
  others?: Others,
): (source: Source<T>) => AsyncIterable<U> {
  return planned(
    (source: Source<T>) => {
      checkSource(plan.name, source);
      return apply(plan, source, make, others);
    },
    { ...plan, isAsync: true },
  );
}

/** Applies an operation that has no parameters. */
export function bareStage<T, U>(plan: Plan, source: Source<T>, make: MakeCursor<T, U>): AsyncIterable<U> {
  checkBareSource(plan.name, source);
  return apply(plan, source, make);
}

function apply<T, U>(plan: Plan, source: Source<T>, make: MakeCursor<T, U>, others?: Others): AsyncIterable<U> {
  if (plan.readsParts) handOver(source, 1);
  return new AsyncStagePipeline(plan, source, make, others);
}
