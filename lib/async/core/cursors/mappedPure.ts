import { SKIPS, type Trait } from "../../../core/traits.js";
import { tailOf, type AsyncCursor, type Tail } from "../cursor.js";
import type { Task } from "../task.js";
import type { Awaitable } from "../types.js";
import { itself, Mapped } from "./sift.js";

/** Yields `f(item)` for each item that is delivered, and passes skips on. */
export class MappedPure<T, U> extends Mapped<T, U, U> {
  constructor(source: AsyncCursor<T>, f: (item: T) => Awaitable<U>) {
    super(source, f, itself);
  }

  override *tail(wanted: Tail): Task<AsyncCursor<U>> {
    this.source = yield* tailOf(this.source, wanted);
    return this;
  }

  override advance(n: number, uncounted?: boolean): Task<number> {
    return this.source.advance(n, uncounted);
  }

  override has(trait: Trait): boolean {
    return trait === SKIPS || this.source.has(trait);
  }
}
