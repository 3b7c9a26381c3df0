import { isEnd } from "../../../core/cursor.js";
import { SKIPS, type Trait } from "../../../core/traits.js";
import { AsyncCursor, type Pulled } from "../cursor.js";
import type { Task } from "../task.js";
import type { Awaitable } from "../types.js";
import { isWait } from "../wait.js";

/** A cursor over a sequence of parts, as in `chain` and `flatMap`. One part is open at a time. */
export abstract class Parts<T> extends AsyncCursor<T> {
  protected abstract head: AsyncCursor<T>;

  /** @param passed How many items the current advance has skipped so far. */
  protected abstract openPart(passed?: number): Pulled<AsyncCursor<T>>;

  pull(): Pulled<T> {
    for (;;) {
      const item = this.head.pull();
      if (!isEnd(item)) return item;
      const part = this.openPart();
      if (isEnd(part) || isWait(part)) return part;
      this.head = part;
    }
  }

  override *advance(n: number): Task<number> {
    let passed = 0;
    while ((passed += yield* this.head.advance(n - passed)) < n) {
      let part;
      while (isWait((part = this.openPart(passed)))) yield part;
      if (isEnd(part)) break;
      this.head = part;
    }
    return passed;
  }

  override has(trait: Trait): boolean {
    return trait === SKIPS || this.head.has(trait);
  }

  override close(): Awaitable<unknown> {
    return this.head.close();
  }
}
