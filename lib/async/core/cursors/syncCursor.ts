import type { Side } from "../../../core/bounds.js";
import { tailOf as tailOfSync, type Cursor, type End } from "../../../core/cursor.js";
import { EFFECTS, SKIPS, type Trait } from "../../../core/traits.js";
import { AsyncCursor, type Pulled, type Tail } from "../cursor.js";
import { handOverAgain } from "../handOver.js";
import { awaited, type Task } from "../task.js";
import type { Awaitable } from "../types.js";
import { isThenable, Slot } from "../wait.js";

/** Reads a sync cursor, with its skips and its size. It waits only for items that are promises. */
export class SyncCursor<T> extends AsyncCursor<T> {
  /** Created at the first promise, because `flatMap` opens a cursor for each small array. */
  private item: Slot<T | End> | undefined = undefined;

  /** @param source What the cursor reads. It is kept for `handOverAgain` until the first item that is a promise. */
  constructor(
    private cursor: Cursor<Awaitable<T>>,
    private source?: object,
  ) {
    super();
  }

  pull(): Pulled<T> {
    const { item } = this;
    if (item !== undefined && item.isBusy()) return item.take();
    const value = this.cursor.pull();
    if (!isThenable(value)) return value;
    if (this.source) handOverAgain(this.source);
    this.source = undefined;
    return (this.item ??= new Slot()).put(value);
  }

  override advance(n: number): Task<number> {
    return awaited(this.cursor.advance(n));
  }

  override bound(side: Side): number {
    return this.cursor.bound(side);
  }

  override hintLimit(n: number): void {
    this.cursor.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return trait === SKIPS || (trait === EFFECTS && this.cursor.has(trait));
  }

  override close(): void {
    this.cursor.close();
  }

  override tail({ ofSync }: Tail): Task<AsyncCursor<T> | undefined> {
    if (ofSync) this.cursor = tailOfSync(this.cursor, ofSync);
    return awaited(ofSync && this);
  }
}
