import { PEEKABLE } from "../../../common/markers/marks.js";
import { EFFECTS, type Trait } from "../../../core/traits.js";
import { AsyncCursor, type Pulled, type Sink } from "../../core/cursor.js";
import { Relay } from "../../core/cursors/relay.js";
import { openLent } from "../../core/lentSources.js";
import type { Open } from "../../core/pipeline.js";
import { isOneShot } from "../../core/preview.js";
import { Reader } from "../../core/reader.js";
import { asSource } from "../../core/sourceChecks.js";
import { bareStage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { OpenIterator, Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";
import { Loan } from "../../handles/loan.js";

/**
 * {@inheritDoc} If the pipeline is closed while it waits for an item of a handle, as by `timeout`, that item or its
 * error is the handle's next. That of another iterator or a stream goes to the next pipeline that reads it.
 * @example
 * const numbers = iter([1, 2, 3]);
 * await pipe(numbers, byRef, take(2), collect); // => [1, 2]
 * await collect(numbers); // => [3]
 */
export function byRef<T>(source: Source<T> | OpenIterator<T>): AsyncIterable<T> {
  const lent = bareStage({ name: "byRef", passesSkips: true, reading: "lends" }, asSource(source), lend);
  return PEEKABLE in Object(source)
    ? Object.assign(lent, { [PEEKABLE]: Reflect.get(source as object, PEEKABLE) as unknown })
    : lent;
}

function lend<T>(source: Source<T>, open: Open): AsyncCursor<T> {
  if (!(source instanceof Reader))
    return isOneShot(source) ? new ByRef(...openLent(source, () => open(source))) : new ByRef(open(source));
  const loan = new Loan(source as Reader<T>);
  // The same handle but for `next`, so that `open` paces and meters it as it would the handle.
  const view = Object.assign(Object.create(source) as Reader<T>, { next: loan.next });
  return new LentHandle(open<T>(view), loan);
}

class ByRef<T> extends Relay<T> {
  constructor(
    source: AsyncCursor<T>,
    private endLoan?: () => void,
  ) {
    super(source);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }

  /** Its owner may well read on. */
  override hintLimit(): void {}

  override close(): void {
    this.endLoan?.();
    this.endLoan = undefined;
  }
}

class LentHandle<T> extends ByRef<T> {
  constructor(
    source: AsyncCursor<T>,
    private readonly loan: Loan<T>,
  ) {
    super(source, () => loan.end());
  }

  override pull(): Pulled<T> {
    let item: Pulled<T> | undefined;
    try {
      return (item = this.source.pull());
    } finally {
      if (!isWait(item)) this.loan.confirm();
    }
  }

  /** A feed is never called off, so each answer is had as it comes. */
  override async feed(sink: Sink<T>): Promise<void> {
    try {
      await this.source.feed(sink);
    } finally {
      this.loan.confirm();
    }
  }

  /** An advance cannot be called off: after `pipe(handle, byRef, timeout(10), count)` it would drain the handle. */
  override advance(n: number): Task<number> {
    return this.loan.skips() ? super.advance(n) : AsyncCursor.prototype.advance.call(this, n);
  }
}
