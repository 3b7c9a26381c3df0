import { lastOf as lastOfSync } from "../../../core/reading/lastOf.js";
import type { Cursor, End, Side } from "../../../core/cursor.js";
import { AsyncCursor, type Pulled } from "../cursor.js";
import { awaited, type Task } from "../task.js";
import type { Awaitable } from "../types.js";
import { Slot } from "../wait.js";

/** Reads a sync cursor, with its skips and its size. Only an item that is a promise costs one. */
export class SyncCursor<T> extends AsyncCursor<T> {
  private readonly item = new Slot<T | End>();

  constructor(private readonly cursor: Cursor<Awaitable<T>>) {
    super();
  }

  pull(): Pulled<T> {
    const { item } = this;
    return item.isBusy() ? item.take() : item.put(this.cursor.pull());
  }

  override advance(n: number): Task<number> {
    return awaited(this.cursor.advance(n));
  }

  override bound(side: Side): number {
    return this.cursor.bound(side);
  }

  override isWatched(): boolean {
    return this.cursor.isWatched();
  }

  override close(): void {
    this.cursor.close();
  }

  override pullLast(): Task<T | End> {
    return awaited<T | End>(lastOfSync(this.cursor));
  }
}
