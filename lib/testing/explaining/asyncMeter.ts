import type { AsyncCursor, Pulled, Sink, Tail } from "../../async/core/cursor.js";
import { Relay } from "../../async/core/cursors/relay.js";
import { LAST } from "../../async/core/tail.js";
import type { Task } from "../../async/core/task.js";
import { isWait } from "../../async/core/wait.js";
import { isEnd } from "../../core/cursor.js";
import { SKIPS } from "../../core/traits.js";
import type { Tally } from "./tally.js";

/** Counts what passes through an async cursor. */
export class AsyncMeter<T> extends Relay<T> {
  constructor(
    source: AsyncCursor<T>,
    private readonly tally: Tally,
  ) {
    super(source);
    tally.inputCannotSkip = !source.has(SKIPS);
  }

  override pull(): Pulled<T> {
    const item = this.source.pull();
    if (isEnd(item)) this.tally.readToEnd = true;
    else if (!isWait(item)) this.tally.counts.pulled++;
    return item;
  }

  override *advance(n: number): Task<number> {
    const { source, tally } = this;
    const stopNoting = tally.notePulls(source);
    try {
      const passed = yield* source.advance(n);
      tally.counts.skipped += passed;
      return passed;
    } finally {
      stopNoting();
    }
  }

  override feed(sink: Sink<T>): Promise<void> {
    return this.source.feed((item) => {
      this.tally.counts.pulled++;
      return sink(item);
    });
  }

  override hintLimit(n: number): void {
    if (n < Infinity) this.tally.limit = n;
    super.hintLimit(n);
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T> | undefined> {
    this.tally.tail = wanted;
    let isCounted = false;
    const find: Tail["find"] = (cursor) => ((isCounted = true), wanted.find(new AsyncMeter(cursor, this.tally)));
    const counted = wanted === LAST ? wanted : (Object.create(wanted, { find: { value: find } }) as Tail);
    const tail = this.source.tail && (yield* this.source.tail(counted));
    if (!tail || isCounted) return tail;
    this.source = tail;
    return this;
  }
}
