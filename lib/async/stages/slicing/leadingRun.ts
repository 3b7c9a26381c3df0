import { PEEKABLE } from "../../../common/markers/marks.js";
import { isPutBack, isRefusal } from "../../../common/markers/putBack.js";
import { TAKE_ON_TRIAL, type Trial } from "../../../common/markers/trial.js";
import { UPPER, type Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Leading } from "../../core/cursors/sift.js";
import { Routine, stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isWait, Slot } from "../../core/wait.js";

/** The methods of a `peekable` handle that these stages use. It may be sync, or from another copy of the library. */
interface Lender<T> {
  [TAKE_ON_TRIAL](): Trial;
  advanceBy(n: number): unknown;
  peek(): Awaitable<T | undefined>;
  isEmpty(): Awaitable<boolean>;
  putBack(item: unknown): unknown;
}

/** The stage that yields items for as long as the truthiness of `predicate`'s result equals `wanted`. */
export function runWhile<T>(
  name: string,
  predicate: (item: T) => unknown,
  wanted: boolean,
): (source: Source<T>) => AsyncIterable<T> {
  return leadingRun<T, T>(name, predicate, (answer, item) => (!!answer === wanted ? item : END), false);
}

/** The stage that yields the results of `f` for as long as it accepts items. */
export function runMapped<T>(name: string, f: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  return leadingRun<T, unknown>(name, f, (result) => (isRefusal(result) ? END : result), true);
}

/** @param takesFirst Whether an item leaves a handle before `f` sees it, or only once it is accepted. */
function leadingRun<T, U>(
  name: string,
  f: (item: T) => unknown,
  judge: (answer: unknown, item: T) => U | End,
  takesFirst: boolean,
): (source: Source<T>) => AsyncIterable<U> {
  return stage({ name }, (source, open) => {
    const handle = (source as { [PEEKABLE]?: Lender<T> })[PEEKABLE];
    return handle ? new BorrowedRun(open(source), handle, f, judge, takesFirst) : new Leading(open(source), f, judge);
  });
}

class BorrowedRun<T, U> extends Routine<T, U> {
  private started = false;
  private done = false;
  private readonly peeked = new Slot<T | undefined>();
  /** The item that has been taken from the handle but not yet delivered. Closing puts it back. */
  private owed: Trial | undefined = undefined;

  /** @param source A cursor over the handle, used for its size alone. */
  constructor(
    protected source: AsyncCursor<T>,
    private readonly handle: Lender<T>,
    private readonly f: (item: T) => unknown,
    private readonly judge: (answer: unknown, item: T) => U | End,
    private readonly takesFirst: boolean,
  ) {
    super();
  }

  override bound(side: Side): number {
    return side === UPPER && !this.done ? this.source.bound(side) : 0;
  }

  override close(): void {
    void this.giveBack();
  }

  /** Returns the value for the handle's next item, or returns `END` and leaves the item in the handle. */
  protected *step(): Task<U | End> {
    if (this.done) return END;
    const { handle, f, takesFirst } = this;
    // Waits for earlier calls, whose callbacks may still take the item. A peek alone would overtake them.
    if (!this.started) yield* awaited(handle.advanceBy(0));
    this.started = true;
    // Waits for the source with a peek, so that no item is lost if the step is cancelled.
    let peeked = this.peeked.put(handle.peek());
    for (; isWait(peeked); peeked = this.peeked.take()) yield peeked;
    const item = peeked as T;
    this.done = item === undefined && (yield* awaited(handle.isEmpty()));
    if (this.done) return END;
    try {
      if (takesFirst) yield* this.take();
      const answer = yield* awaited(f(item));
      const verdict = this.judge(answer, item);
      if (!takesFirst) {
        if (!isEnd(verdict)) yield* this.take();
      } else if (isPutBack(answer)) {
        this.owed = undefined;
        yield* awaited(handle.putBack(answer.value));
      } else if (isEnd(verdict)) yield* awaited(this.giveBack());
      this.done = isEnd(verdict);
      return verdict;
    } finally {
      this.owed = undefined;
    }
  }

  private take(): Task<unknown> {
    this.owed = this.handle[TAKE_ON_TRIAL]();
    return awaited(this.owed.taken);
  }

  private giveBack(): unknown {
    const { owed } = this;
    this.owed = undefined;
    return owed?.undo();
  }
}
