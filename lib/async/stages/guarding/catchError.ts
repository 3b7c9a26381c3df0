import { checkFunction } from "../../../core/checks.js";
import { isEnd, type Side } from "../../../core/cursor.js";
import { closeQuietly } from "../../core/closing.js";
import { EMPTY, Ending, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { discardPart, type Part } from "../../core/openPart.js";
import { open } from "../../core/pipeline.js";
import { checkSource } from "../../core/sourceChecks.js";
import { stage, Stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { Awaitable, ItemOf, Source } from "../../core/types.js";

type Recover<T> = (error: unknown) => Awaitable<Source<T>>;

/**
 * Yields the items and, if the source or a stage before this one fails, closes it and goes on with the source
 * `f(error)`, which may come in a promise. Errors of later stages, of `f` and of that source are not caught, so `f` can
 * throw what it does not expect.
 *
 * Cost: one pull for each item, delivered or not, so that the error comes at the same place either way.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * await pipe(["1", "{"], map(async (text) => JSON.parse(text)), catchError(() => [null]), collect); // => [1, null]
 * @category Errors and clean-up
 */
export function catchError<R extends Source<unknown>>(
  f: (error: unknown) => Awaitable<R>,
): <T>(source: Source<T>) => AsyncIterable<T | ItemOf<R>>;
export function catchError(f: Recover<unknown>): (source: Source<unknown>) => AsyncIterable<unknown> {
  checkFunction("catchError", "f", f);
  return stage({ name: "catchError" }, (source, open) => {
    try {
      return new CatchError(open(source), f);
    } catch (error) {
      // Opening runs no callback, so a failure to open waits for the first pull.
      return new CatchError(new Ending(Promise.reject(error)), f);
    }
  });
}

class CatchError<T> extends Stage<T, T> {
  /** The closing of a source that has failed. */
  private closing: Promise<void> | undefined = undefined;
  /** The result of `f` while it is awaited. */
  private promised: Awaitable<Source<T>> | undefined = undefined;

  /** @param recover Until the source has ended or failed. */
  constructor(
    protected source: AsyncCursor<T>,
    private recover: Recover<T> | undefined,
  ) {
    super();
  }

  pull(): Pulled<T> {
    const { source, recover } = this;
    if (!recover) return source.pull();
    try {
      const item = source.pull();
      if (isEnd(item)) this.recover = undefined;
      return item;
    } catch (error) {
      this.recover = undefined;
      this.closing = closeQuietly(source);
      this.source = new Deferred(
        EMPTY,
        () => this.openRest(recover, error),
        (size) => size,
      );
      return this.source.pull();
    }
  }

  override bound(side: Side): number {
    return this.recover ? super.bound(side) : this.source.bound(side);
  }

  override close(): Awaitable<unknown> {
    if (this.promised) void discardPart(this.promised as Awaitable<Part>);
    this.promised = undefined;
    return this.closing ?? super.close();
  }

  private *openRest(recover: Recover<T>, error: unknown): Task<AsyncCursor<T>> {
    yield* awaited(this.closing);
    this.closing = undefined;
    const rest = yield* awaited((this.promised = recover(error)));
    this.promised = undefined;
    checkSource("catchError", rest, "f's result");
    return open(rest);
  }
}
