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
 * {@inheritDoc}
 *
 * If the pipeline is closed during a pull, for example by `timeout`, the pending item is not lost. A handle keeps the
 * late item, or the late error, for its next call. With any other iterator or a stream, the next pipeline that reads it
 * gets that item or error.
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
  // A view of the handle with only `next` replaced, so that `open` paces and meters it like the handle itself.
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

  /** The limit is not passed on, because the iterator's owner may read further. */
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

  /** A feed is never cancelled in mid-pull, so no item has to go back to the handle. */
  override async feed(sink: Sink<T>): Promise<void> {
    try {
      await this.source.feed(sink);
    } finally {
      this.loan.confirm();
    }
  }

  /**
   * A handle's advance cannot be cancelled, so this pulls unless the handle can really skip. Otherwise the handle would
   * go on draining after `pipe(handle, byRef, timeout(10), count)` has timed out.
   */
  override advance(n: number): Task<number> {
    return this.loan.skips() ? super.advance(n) : AsyncCursor.prototype.advance.call(this, n);
  }
}
