import type { Scanner } from "../../../lines/scanner.js";
import type { Side } from "../../../core/bounds.js";
import { isEnd } from "../../../core/cursor.js";
import { AsyncCursor, EMPTY, Ending, pulled, type Pulled } from "../cursor.js";
import type { Task } from "../task.js";
import type { Awaitable } from "../types.js";
import { isWait, type Wait } from "../wait.js";

/** The cursor over a scanner. It closes the scanner's input at the end, and reports the end once that is done. */
export class Scanning<T> extends AsyncCursor<T> {
  private ending: AsyncCursor<never> | undefined = undefined;
  /** Kept so that a `return()` waits for the input to close, even if reaching the end began the closing. */
  private closing: Awaitable<unknown> = undefined;

  constructor(
    private readonly scanner: Scanner<T, Wait>,
    private readonly input: { close(): Awaitable<unknown> },
  ) {
    super();
  }

  pull(): Pulled<T> {
    if (this.ending) return this.ending.pull();
    const item = this.scanner.pull();
    return isEnd(item) ? this.finish().pull() : item;
  }

  override *advance(n: number): Task<number> {
    let passed = 0;
    while (passed < n && !this.ending) {
      const count = this.scanner.pass(n - passed);
      if (isWait(count)) yield count;
      else if (count > 0) passed += count;
      else yield* pulled(this.finish());
    }
    return passed;
  }

  override bound(side: Side): number {
    return this.ending ? 0 : (this.scanner.countLeft?.() ?? super.bound(side));
  }

  override close(): Awaitable<unknown> {
    if (!this.ending) {
      this.ending = EMPTY;
      this.closing = this.input.close();
    }
    return this.closing;
  }

  private finish(): AsyncCursor<never> {
    return (this.ending = new Ending(this.close()));
  }
}
