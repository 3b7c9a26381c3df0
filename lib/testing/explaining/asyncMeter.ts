import { AsyncCursor, type Pulled, type Sink } from "../../async/core/cursor.js";
import { Stage } from "../../async/core/stage.js";
import type { Task } from "../../async/core/task.js";
import { isWait } from "../../async/core/wait.js";
import { isEnd, type End, type Side } from "../../core/cursor.js";
import type { Tally } from "./tally.js";

/** Counts what passes through an async cursor. As in the main entry, the meter goes behind a pure mapping. */
export function asyncMeter<T>(cursor: AsyncCursor<T>, tally: Tally): AsyncCursor<T> {
  return cursor.over?.((items) => asyncMeter(items, tally)) ?? new AsyncMeter(cursor, tally);
}

/** Answers every question as its source does, and has just the shortcuts that its source has. */
export class AsyncMeter<T> extends Stage<T, T> {
  constructor(
    protected source: AsyncCursor<T>,
    private readonly tally: Tally,
  ) {
    super();
    tally.inputCannotSkip = source.advance === AsyncCursor.prototype.advance;
    const pullLast = source.pullLast?.bind(source);
    if (pullLast) this.pullLast = () => this.countLast(pullLast());
  }

  pull(): Pulled<T> {
    const item = this.source.pull();
    if (isEnd(item)) this.tally.readToEnd = true;
    else if (!isWait(item)) this.tally.counts.pulled++;
    return item;
  }

  override *advance(n: number): Task<number> {
    const { source, tally } = this;
    const unwatch = tally.watch(source);
    try {
      const passed = yield* source.advance(n);
      tally.counts.skipped += passed;
      return passed;
    } finally {
      unwatch();
    }
  }

  override feed(sink: Sink<T>): Promise<void> {
    return this.source.feed((item) => {
      this.tally.counts.pulled++;
      return sink(item);
    });
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override advancesByPulling(): boolean {
    return this.source.advancesByPulling();
  }

  private *countLast(task: Task<T | End>): Task<T | End> {
    const item = yield* task;
    if (!isEnd(item)) this.tally.counts.pulled++;
    return item;
  }
}
