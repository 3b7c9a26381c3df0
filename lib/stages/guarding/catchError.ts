import type { ItemOf } from "../../common/types.js";
import type { Side } from "../../core/bounds.js";
import { checkSource, checkSyncFunction } from "../../core/checks.js";
import { Cursor, isEnd, type End } from "../../core/cursor.js";
import { open, Pipeline, type Open, type StagePlan } from "../../core/pipeline.js";
import { stage, StageCursor } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

type Recover<T> = (error: unknown) => Iterable<T>;

/**
 * Yields the source's items and, after an error, the items of the iterable that `f(error)` returns. It catches errors
 * from the source and from earlier stages, and closes them before it calls `f`.
 *
 * It does not catch errors from later stages, from `f` or from the iterable that `f` returns. So `f` can rethrow an
 * error that it does not expect. A source cannot continue after it has thrown. To drop single bad items, use
 * `try…catch` inside a `filterMap` callback.
 *
 * Cost: one pull for each item, even a skipped one, so an error occurs at the same item whether you skip or not. If `f`
 * returns a pipeline that ends in `catchError`, that stage replaces this one, so a source can reconnect for ever
 * without using more memory.
 *
 * @throws TypeError if `f` is not a function or is async, or its result is not iterable.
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

/** Opening must run no callback, so an error from opening is deferred to the first pull. */
function openCaught<T>(source: Iterable<T>, open: Open): Cursor<T> {
  try {
    return open(source);
  } catch (error) {
    return new Failed(error);
  }
}

class CatchError<T> extends StageCursor<T, T> {
  private closed = false;

  /** @param recover Cleared once the source has ended or failed. */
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
