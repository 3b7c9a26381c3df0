import { saturate } from "../../common/arithmetic/sizes.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import { FrontBuffer } from "../../common/buffers/frontBuffer.js";
import type { Side } from "../../core/bounds.js";
import { isEnd, type End } from "../../core/cursor.js";
import { SKIPS } from "../../core/traits.js";
import { EMPTY, type AsyncCursor, type Pulled } from "../core/cursor.js";
import { holdErrorsOfItem } from "../core/heldErrors.js";
import { StageCursor } from "../core/stage.js";
import type { Task } from "../core/task.js";
import type { Awaitable } from "../core/types.js";
import { isWait } from "../core/wait.js";

/**
 * The cursor behind a `peekable` handle. Unlike other cursors, it may be used after `close`, and is then empty. It
 * buffers entries of type `E`, which are the items themselves except in a merger.
 */
export class Lookahead<T, E = T> extends StageCursor<T, T> {
  readonly held = new FrontBuffer<E>();

  constructor(protected source: AsyncCursor<T>) {
    super();
  }

  /** @param _pulled Whether the item has just come from the source, and not from a user. */
  entryOf(item: T, _pulled?: boolean): E {
    return item as unknown as E;
  }

  itemOf(entry: E): T {
    return entry as unknown as T;
  }

  putBack(item: T): void {
    this.held.putBack(this.entryOf(item));
  }

  /** Call this before taking items that may be put back, and call the returned function after putting them back. */
  checkpoint(): () => void {
    return () => {};
  }

  pull(): Pulled<T> {
    const { held } = this;
    if (held.size > 0) return this.itemOf(held.take());
    const item = this.source.pull();
    if (isEnd(item) || isWait(item)) return item;
    if (held.attempts > 0) held.record(this.entryOf(item, true));
    else held.position++;
    return item;
  }

  /** Takes an item that has been peeked at, and returns the function that puts it back, or another in its place. */
  takeOnTrial(): (other: T | End) => void {
    const { held } = this;
    const { mark } = held;
    const entry = held.take();
    const reorder = this.checkpoint();
    return (other) => {
      held.untake(entry, mark);
      if (!isEnd(other)) held.replace(this.entryOf(other));
      reorder();
    };
  }

  /** Whether an advance does more than pull. */
  skips(): boolean {
    return this.source.has(SKIPS);
  }

  /** Returns the item after the next `n`. After a `Wait`, call it again, as with `pull`. */
  peek(n: number): Pulled<T> {
    const { held } = this;
    while (held.size <= n) {
      const item = this.source.pull();
      if (isWait(item) || isEnd(item)) return item;
      holdErrorsOfItem(item);
      held.push(this.entryOf(item, true));
    }
    return this.itemOf(held.at(n));
  }

  override *advance(n: number): Task<number> {
    const { held } = this;
    if (held.attempts > 0) {
      // A failed `attempt` puts the skipped items back, so they have to be produced.
      checkRoom("attempt", this, n);
      return yield* super.advance(n);
    }
    let passed = held.drop(n);
    if (passed < n) passed += yield* this.source.advance(n - passed);
    held.position += passed;
    return passed;
  }

  override bound(side: Side): number {
    return saturate(this.held.size + this.source.bound(side), side);
  }

  override hintLimit(n: number): void {
    if (n > this.held.size) this.source.hintLimit(n - this.held.size);
  }

  override close(): Awaitable<unknown> {
    const { source } = this;
    this.held.close();
    this.source = EMPTY;
    return source.close();
  }
}
