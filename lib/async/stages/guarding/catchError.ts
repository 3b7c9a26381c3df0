import type { Side } from "../../../core/bounds.js";
import { checkFunction } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import type { Plan } from "../../../core/plan.js";
import { closeQuietly } from "../../core/closing.js";
import { EMPTY, Ending, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import { AsyncStagePipeline, type Open } from "../../core/pipeline.js";
import { checkSource } from "../../core/sourceChecks.js";
import { stage, StageCursor } from "../../core/stage.js";
import { awaited, resume, type Task } from "../../core/task.js";
import type { Awaitable, ItemOf, Source } from "../../core/types.js";
import { discardPart } from "../../core/unreached.js";
import { isWait } from "../../core/wait.js";

type Recover<T> = (error: unknown) => Awaitable<Source<T>>;

interface CatchingPlan<T> extends Plan {
  readonly recover?: Recover<T>;
}

/**
 * {@inheritDoc} `f` may return any source, or a promise of one.
 * @example
 * await pipe(["1", "{"], map(async (text) => JSON.parse(text)), catchError(() => [null]), collect); // => [1, null]
 */
export function catchError<R extends Source<unknown>>(
  f: (error: unknown) => Awaitable<R>,
): <T>(source: Source<T>) => AsyncIterable<T | ItemOf<R>>;
export function catchError(f: Recover<unknown>): (source: Source<unknown>) => AsyncIterable<unknown> {
  checkFunction("catchError", "f", f);
  const plan: CatchingPlan<unknown> = { name: "catchError", recover: f, reading: "catches" };
  return stage(plan, (source, open) => new CatchError(openCaught(source, open), f, open));
}

/** Opening a pipeline must run no callback, so an error from opening is held until the first pull. */
function openCaught<T>(source: Source<T>, open: Open): AsyncCursor<T> {
  try {
    return open(source);
  } catch (error) {
    return new Ending(Promise.reject(error));
  }
}

class CatchError<T> extends StageCursor<T, T> {
  /** The running task that replaces a failed source. */
  private recovery: Task<void> | undefined = undefined;
  /** The closing of a source that has failed. */
  private closing: Promise<void> | undefined = undefined;
  /** The result of `f` while it is awaited. */
  private promised: Awaitable<Source<T>> | undefined = undefined;

  /** @param recover Cleared once the source has ended, or has been replaced after an error. */
  constructor(
    protected source: AsyncCursor<T>,
    private recover: Recover<T> | undefined,
    private readonly open: Open,
  ) {
    super();
  }

  pull(): Pulled<T> {
    for (;;) {
      const outcome = this.recovery && resume(this.recovery);
      if (isWait(outcome)) return outcome;
      this.recovery = undefined;
      const { source, recover } = this;
      if (!recover) return source.pull();
      try {
        const item = source.pull();
        if (isEnd(item)) this.recover = undefined;
        return item;
      } catch (error) {
        this.recovery = this.replaceSource(recover, error);
      }
    }
  }

  override bound(side: Side): number {
    return this.recover ? super.bound(side) : this.source.bound(side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  override close(): Awaitable<unknown> {
    if (this.promised) void discardPart(this.promised);
    this.promised = undefined;
    return this.closing ?? super.close();
  }

  private *replaceSource(recover: Recover<T>, error: unknown): Task<void> {
    const { source, open } = this;
    this.source = EMPTY;
    yield* awaited((this.closing = closeQuietly(source)));
    this.closing = undefined;
    const rest = yield* awaited((this.promised = recover(error)));
    this.promised = this.recover = undefined;
    checkSource("catchError", rest, "f's result");
    // Reuses this cursor, or `live = () => pipe(connect(), catchError(live))` would nest one more for each error.
    if (rest instanceof AsyncStagePipeline && (this.recover = (rest.plan as CatchingPlan<T>).recover)) {
      this.source = openCaught(rest.source as Source<T>, open);
    } else this.source = open(rest);
  }
}
