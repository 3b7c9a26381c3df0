import type { ItemOf } from "../../common/types.js";
import { checkSource, checkSyncFunction } from "../../core/checks.js";
import { Cursor, isEnd, type End, type Side } from "../../core/cursor.js";
import { open } from "../../core/pipeline.js";
import { Stage, stage } from "../../core/stage.js";

type Recover<T> = (error: unknown) => Iterable<T>;

/**
 * Yields the items and, if the source or a stage before this one throws, closes it and goes on with the iterable
 * `f(error)`. Errors of later stages, of `f` and of that iterable are not caught, so `f` can throw what it does not
 * expect. A source that has thrown is over: to leave out single bad items, catch inside the callback of a `filterMap`.
 *
 * Cost: one pull for each item, delivered or not, so that the error comes at the same place either way.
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
  return stage({ name: "catchError" }, (source, open) => {
    try {
      return new CatchError(open(source), f);
    } catch (error) {
      // Opening runs no callback, so a failure to open waits for the first pull.
      return new CatchError(new Failed(error), f);
    }
  });
}

class CatchError<T> extends Stage<T, T> {
  private closed = false;

  /** @param recover Until the source has ended or failed. */
  constructor(
    protected source: Cursor<T>,
    private recover: Recover<T> | undefined,
  ) {
    super();
  }

  pull(): T | End {
    const { source, recover } = this;
    if (!recover) return source.pull();
    try {
      const item = source.pull();
      if (isEnd(item)) this.recover = undefined;
      return item;
    } catch (error) {
      // A callback can close the pass in the middle of a step.
      if (this.closed) throw error;
      this.recover = undefined;
      try {
        this.finish();
      } catch {
        // The first error is the one that explains what happened.
      }
      const rest = recover(error);
      checkSource("catchError", rest, "f's result");
      this.source = open(rest);
      return this.closed ? this.finish() : this.source.pull();
    }
  }

  override bound(side: Side): number {
    return this.recover ? super.bound(side) : this.source.bound(side);
  }

  override isWatched(): boolean {
    return true;
  }

  override close(): void {
    this.closed = true;
    super.close();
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
