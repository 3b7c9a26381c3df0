import { END, isEnd, type End } from "../../../core/cursor.js";
import { PEEKABLE } from "../../../core/values/marks.js";
import { isPutBack } from "../../../core/values/putBack.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Sift, type Judge } from "../../core/cursors/sift.js";
import { Routine, stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";

/** What these stages use of a `peekable` handle. It may be sync, or another copy's, so only public methods will do. */
interface Lender<T> {
  next(): Awaitable<IteratorResult<Awaitable<T>, undefined>>;
  peek(): Awaitable<T | undefined>;
  isEmpty(): Awaitable<boolean>;
  putBack(item: unknown): unknown;
}

/** One step of a run: gives the value for the next item of a handle, or `END` and leaves the item. */
type Borrow<T, U> = (handle: Lender<T>) => Task<U | End>;

/** The stage that yields items for as long as the answer of `predicate` is as `wanted`. */
export function runWhile<T>(
  name: string,
  predicate: (item: T) => unknown,
  wanted: boolean,
): (source: Source<T>) => AsyncIterable<T> {
  const judge = (answer: unknown, item: T): T | End => (!!answer === wanted ? item : END);
  return leadingRun<T, T>(name, predicate, judge, function* (handle) {
    if (yield* awaited(handle.isEmpty())) return END;
    const item = (yield* awaited(handle.peek())) as T;
    if (isEnd(judge(yield* awaited(predicate(item)), item))) return END;
    yield* awaited(handle.next());
    return item;
  });
}

/** The stage that yields the results of `f` for as long as it accepts items. */
export function runMapped<T>(name: string, f: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  const judge = (result: unknown): unknown => (isPutBack(result) ? END : (result ?? END));
  return leadingRun(name, f, judge, function* (handle) {
    const { done, value } = yield* awaited(handle.next());
    if (done) return END;
    const item = yield* awaited(value);
    const result = yield* awaited(f(item));
    if (isEnd(judge(result))) yield* awaited(handle.putBack(isPutBack(result) ? result.value : item));
    return judge(result);
  });
}

function leadingRun<T, U>(
  name: string,
  f: (item: T) => unknown,
  judge: Judge<T, unknown, U>,
  borrow: Borrow<T, U>,
): (source: Source<T>) => AsyncIterable<U> {
  return stage(name, (source, open) => {
    const handle = (source as { [PEEKABLE]?: Lender<T> })[PEEKABLE];
    return handle ? new BorrowedRun(open(source), () => borrow(handle)) : new Sift(open(source), f, judge);
  });
}

class BorrowedRun<T, U> extends Routine<T, U> {
  private done = false;

  /** @param source A cursor over the handle, used for its size alone. */
  constructor(
    protected source: AsyncCursor<T>,
    private readonly borrow: () => Task<U | End>,
  ) {
    super();
  }

  protected *step(): Task<U | End> {
    const result = this.done ? END : yield* this.borrow();
    this.done = isEnd(result);
    return result;
  }

  override bound(upper: boolean): number {
    return upper && !this.done ? this.source.bound(upper) : 0;
  }

  override close(): void {}
}
