import type { Side } from "../../../core/bounds.js";
import { checkAdvanced, checkFunction, checkHint, checkResult, MAX_COUNT } from "../../../core/checks.js";
import { END } from "../../../core/cursor.js";
import { NOT_A_STEP } from "../../../core/flags.js";
import { SKIPS, type Trait } from "../../../core/traits.js";
import { ADVANCE_BY, LIMIT_HINT, SIZE_HINT } from "../../../protocol.js";
import { closeQuietly } from "../closing.js";
import { AsyncCursor, type Pulled, type Sink } from "../cursor.js";
import { holdErrorsOfItem } from "../heldErrors.js";
import { Reader } from "../reader.js";
import type { Task } from "../task.js";
import type { AsyncProtocolIterator, Awaitable, OpenIterator } from "../types.js";
import { isThenable, isWait, Slot } from "../wait.js";

/** Every outside iterator, sync or async, is read through this cursor, which checks what the iterator returns. */
export class ForeignCursor<T> extends AsyncCursor<T> {
  /** Set only for one of our handles: whether its advance should wake the driver each time that data arrives. */
  hearsProgress = false;
  /** False during each call, so that an iterator that throws counts as done and is not closed. */
  protected live = true;
  private readonly answer = new Slot<unknown>();
  /** The `n` of the pending advance, or 0 if the pending call is `next`. */
  private asked = 0;
  private readonly item = new Slot<T>();
  private readonly iterator: AsyncProtocolIterator<Awaitable<T>>;
  /** Looked up once, as by `for await`. */
  private readonly next: () => Awaitable<IteratorResult<Awaitable<T>>>;

  constructor(iterator: OpenIterator<T>) {
    super();
    this.iterator = iterator as AsyncProtocolIterator<Awaitable<T>>;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on `iterator`.
    this.next = iterator.next;
    checkFunction("iterator", "next", this.next, NOT_A_STEP);
  }

  pull(): Pulled<T> {
    const { answer, item } = this;
    let result;
    if (answer.isBusy()) result = answer.take();
    else if (item.isBusy()) return item.take();
    else if (!this.live) return END;
    else {
      this.live = false;
      result = answer.put(this.askNext());
    }
    if (isWait(result)) return result;
    const step = checkResult(result as IteratorResult<Awaitable<T>>);
    if (step.done) return END;
    const { value } = step;
    this.live = true;
    return item.put(value);
  }

  override advance(n: number): Task<number> {
    const method = this.live && !this.item.isBusy() && this.iterator[ADVANCE_BY];
    return method ? this.advanceWith(method, n) : super.advance(n);
  }

  private *advanceWith(method: (n: number) => Awaitable<number>, n: number): Task<number> {
    const { answer, iterator } = this;
    this.live = false;
    this.asked = n;
    let passed = answer.put(Reflect.apply(method, iterator, this.hearsProgress ? [n, answer] : [n]));
    for (; isWait(passed); passed = answer.take()) yield passed;
    this.asked = 0;
    // If the check throws, the iterator has not ended and must still be closed.
    this.live = true;
    this.live = checkAdvanced("Symbol.advanceBy", n, passed as number) === n;
    return passed as number;
  }

  override has(trait: Trait): boolean {
    const { iterator } = this;
    return trait === SKIPS ? !!iterator[ADVANCE_BY] : iterator instanceof Reader && Reader.has(iterator, trait);
  }

  override bound(side: Side): number {
    if (!this.live) return 0;
    if (!this.iterator[SIZE_HINT]) return super.bound(side);
    this.live = false;
    const hint = this.iterator[SIZE_HINT]();
    this.live = true;
    return checkHint(hint, side);
  }

  override hintLimit(n: number): void {
    if (!this.live || !this.iterator[LIMIT_HINT] || n > MAX_COUNT) return;
    this.live = false;
    this.iterator[LIMIT_HINT](n);
    this.live = true;
  }

  override close(): Awaitable<unknown> {
    const { answer } = this;
    const isPending = answer.isPending();
    const isOpen = isPending || (answer.isBusy() ? this.isOpenAfterAnswer() : this.live);
    this.live = false;
    answer.clear((result) => holdErrorsOfItem((result as Partial<IteratorResult<T>> | undefined)?.value));
    if (!isPending) return isOpen && this.release();
    // Generators and streams queue `return()` behind a stalled `next()`, so awaiting it could take for ever.
    void closeQuietly({ close: () => this.release(isPending) });
    return undefined;
  }

  /** Detaches a pass without closing the iterator. Returns whether another pass can resume it, even in mid-pull. */
  leave(): boolean {
    this.answer.wake = this.item.wake = undefined;
    return this.live || this.isPulling();
  }

  protected isPulling(): boolean {
    return this.item.isBusy() || (this.answer.isBusy() && this.asked === 0);
  }

  protected askNext(): Awaitable<IteratorResult<Awaitable<T>>> {
    return this.next.call(this.iterator);
  }

  protected release(_isPending?: boolean): unknown {
    return this.iterator.return?.();
  }

  /** For a result that has settled but was never taken. After an end or an error there is nothing to close. */
  private isOpenAfterAnswer(): boolean {
    try {
      const answer = this.answer.take();
      return this.asked > 0 ? answer === this.asked : !(answer as IteratorResult<T>).done;
    } catch {
      return false;
    }
  }
}

/** For an iterator that is known to return promises. */
export class AsyncForeignCursor<T> extends ForeignCursor<T> {
  /** Written with `then`, which is cheaper than resuming an async function for each item. */
  override feed(sink: Sink<T>): Promise<void> {
    if (this.isPulling()) return super.feed(sink);
    return new Promise((resolve, reject) => {
      const goOn = (enough: boolean): void => {
        if (enough || !this.live) {
          resolve();
          return;
        }
        this.live = false;
        try {
          Promise.resolve(this.askNext()).then(onResult, reject);
        } catch (error) {
          reject(error);
        }
      };
      const onResult = (result: IteratorResult<Awaitable<T>>): void => {
        try {
          if (checkResult(result).done) {
            resolve();
            return;
          }
          const value = result.value as Awaitable<T>;
          this.live = true;
          const enough = isThenable(value) ? Promise.resolve(value).then(sink) : sink(value);
          if (typeof enough === "boolean") goOn(enough);
          else enough.then(goOn, reject);
        } catch (error) {
          reject(error);
        }
      };
      goOn(false);
    });
  }
}
