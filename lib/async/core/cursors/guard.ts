import type { Side } from "../../../core/bounds.js";
import { SKIPS, type Trait } from "../../../core/traits.js";
import { abort, closeAll, closeQuietly } from "../closing.js";
import { AsyncCursor, EMPTY, Ending, type Pulled } from "../cursor.js";
import { awaited, resume, type Task } from "../task.js";
import { isWait, Slot } from "../wait.js";

/** Does an owner's duties for a cursor: closes it on an error, and lets no call reach it once it is closed. */
export class Guard<T> extends AsyncCursor<T> {
  /** An error that arrived after its reader had left. The next step throws it. */
  unheard: { error: unknown } | undefined = undefined;
  /** The error of a `peek`, which is thrown once the cursor is closed. */
  private failure: Slot<never> | undefined = undefined;
  private closing: Promise<void> | undefined = undefined;

  constructor(public cursor: AsyncCursor<T>) {
    super();
  }

  pull(): Pulled<T> {
    if (this.unheard) this.throwUnheard();
    try {
      return this.cursor.pull();
    } catch (error) {
      if (this.cursor instanceof Ending) throw error;
      // The `Ending` rethrows the error once the cursor is closed.
      return (this.cursor = new Ending(abort(this, error))).pull();
    }
  }

  /** Guards a peek at `front`, which must be the guarded cursor. A closed `front` is empty. */
  peek(front: { peek(n: number): Pulled<T> }, n: number): Pulled<T> {
    if (this.failure?.isBusy()) return this.failure.take();
    if (this.unheard) this.throwUnheard();
    try {
      return front.peek(n);
    } catch (error) {
      return (this.failure = new Slot<never>()).put(abort(this, error));
    }
  }

  override advance(n: number): Task<number> {
    return this.run((cursor) => cursor.advance(n));
  }

  override bound(side: Side): number {
    return this.unheard ? super.bound(side) : this.atOnce((cursor) => cursor.bound(side));
  }

  override hintLimit(n: number): void {
    this.atOnce((cursor) => cursor.hintLimit(n));
  }

  override has(trait: Trait): boolean {
    return trait === SKIPS || this.cursor.has(trait);
  }

  /** A second call waits for the first, and only the first reports an error. */
  override close(): Promise<void> {
    const { cursor, closing } = this;
    this.cursor = EMPTY;
    this.unheard = undefined;
    return closing ? closing.catch(() => {}) : (this.closing = closeAll([cursor]));
  }

  /**
   * Runs a task. If the cursor is closed meanwhile, the task restarts, and so returns its result for an empty cursor.
   */
  *run<R>(use: (cursor: AsyncCursor<T>) => Task<R>): Task<R> {
    if (this.unheard) this.throwUnheard();
    try {
      for (let { cursor } = this, task = use(cursor); ;) {
        const answer = resume(task);
        if (!isWait(answer)) return answer;
        yield answer;
        if (cursor !== this.cursor) task = use((cursor = this.cursor));
      }
    } catch (error) {
      return yield* awaited(abort(this, error));
    }
  }

  private throwUnheard(): never {
    const { error } = this.unheard!;
    this.unheard = undefined;
    throw error;
  }

  /** A hint is synchronous, so its error is thrown without waiting for the cursor to close. */
  private atOnce<R>(use: (cursor: AsyncCursor<T>) => R): R {
    try {
      return use(this.cursor);
    } catch (error) {
      void closeQuietly(this);
      throw error;
    }
  }
}
