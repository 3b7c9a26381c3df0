import type { ItemOf } from "../../common/types.js";
import type { Side } from "../../core/bounds.js";
import { checkSource, checkSyncFunction } from "../../core/checks.js";
import { Cursor, isEnd, type End } from "../../core/cursor.js";
import { open, Pipeline, type Open, type StagePlan } from "../../core/pipeline.js";
import { stage, StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

type Recover<T> = (error: unknown) => Iterable<T>;

/**
 * Yields the items and, if the source or a stage before this one throws, closes it and goes on with the iterable
 * `f(error)`. Errors of later stages, of `f` and of that iterable are not caught, so `f` can throw what it does not
 * expect. A source that has thrown is over: to leave out single bad items, catch inside the callback of a `filterMap`.
 *
 * Cost: one pull for each item, delivered or not, so that the error comes at the same place either way. A result of `f`
 * whose last step is `catchError` takes this one's place, so a source can reconnect for ever.
 *
 * @throws TypeError if `f` is no function, or its result is not iterable.
 * @example
 * pipe(["1", "{", "3"], map((text) => JSON.parse(text)), catchError(() => [null]), collect); // => [1, null]
 * @category Errors and clean-up
 */
export function catchError<R extends Iterable<unknown>>(
  f: (error: unknown) => R,
): <T>(source: Iterable<T>) => Iterable<T | ItemOf<R>>;
export function catchError(f: Recover<unknown>): (source: Iterable<unknown>) => Iterable<unknown> {
  checkSyncFunction("catchError", "f", f);
  return stage(CATCH_ERROR, f);
}

const CATCH_ERROR: StagePlan<Recover<unknown>> = {
  name: "catchError",
  reading: "catches",
  make: (source, open, f) => new CatchError(openCaught(source, open), f),
};

/** Opening runs no callback, so a failure to open waits for the first pull. */
function openCaught<T>(source: Iterable<T>, open: Open): Cursor<T> {
  try {
    return open(source);
  } catch (error) {
    return new Failed(error);
  }
}

class CatchError<T> extends StageCursor<T, T> {
  private closed = false;

  /** @param recover Until the source has ended or failed. */
  constructor(
    protected source: Cursor<T>,
    private recover: Recover<T> | undefined,
  ) {
    super();
  }

  pull(): T | End {
    for (let recover; (recover = this.recover);) {
      try {
        const item = this.source.pull();
        if (isEnd(item)) this.recover = undefined;
        return item;
      } catch (error) {
        // A callback can close the pass in the middle of a step.
        if (this.closed) throw error;
        this.replaceSource(recover, error);
      }
    }
    return this.source.pull();
  }

  override bound(side: Side): number {
    return this.recover ? super.bound(side) : this.source.bound(side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }

  override close(): void {
    this.closed = true;
    super.close();
  }

  private replaceSource(recover: Recover<T>, error: unknown): void {
    this.recover = undefined;
    try {
      this.finish();
    } catch {
      // The first error is the one that explains what happened.
    }
    const rest = recover(error);
    checkSource("catchError", rest, "f's result");
    // In `live = () => pipe(connect(), catchError(live))`, a cursor for each result would pile up.
    if (rest instanceof Pipeline && rest.plan === CATCH_ERROR) {
      this.recover = rest.argument as Recover<T>;
      this.source = openCaught(rest.source as Iterable<T>, open);
    } else this.source = open<T>(rest);
    if (this.closed) this.finish();
  }
}

class Failed extends Cursor<never> {
  constructor(private readonly error: unknown) {
    super();
  }

  pull(): never {
    throw this.error;
  }
}
