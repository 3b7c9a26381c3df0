import { END, isEnd, type End } from "../../../core/cursor.js";
import type { AsyncCursor } from "../cursor.js";
import { lastOf } from "../exhaust.js";
import { awaited, type Task } from "../task.js";
import type { Awaitable } from "../types.js";
import { itself, Mapped } from "./sift.js";

/** Gives `f(item)` for each item that is delivered, and lets skips through. */
export class MappedPure<T, U> extends Mapped<T, U, U> {
  constructor(source: AsyncCursor<T>, f: (item: T) => Awaitable<U>) {
    super(source, f, itself);
  }

  override over(narrow: <S>(source: AsyncCursor<S>) => AsyncCursor<S>): AsyncCursor<U> {
    return new MappedPure(narrow(this.source), this.f);
  }

  override advance(n: number): Task<number> {
    return this.source.advance(n);
  }

  override isWatched(): boolean {
    return this.source.isWatched();
  }

  override *pullLast(): Task<U | End> {
    const { source, f } = this;
    const item = yield* lastOf(source);
    return isEnd(item) ? END : yield* awaited(f(item));
  }
}
