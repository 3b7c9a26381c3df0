import { UPPER, type Side } from "../../../core/bounds.js";
import { isEnd, type End } from "../../../core/cursor.js";
import { EFFECTS, type Trait } from "../../../core/traits.js";
import type { AsyncCursor, Pulled, Sink } from "../cursor.js";
import { asking } from "../feeding.js";
import { holdErrorsOfItem } from "../heldErrors.js";
import { stage, StageCursor } from "../stage.js";
import type { Awaitable, Source } from "../types.js";
import { isWait, Slot } from "../wait.js";

const sentinel: unique symbol = Symbol();

export type Skip = typeof sentinel;

/** A verdict on an item: leave it out and go on. */
export const SKIP: Skip = sentinel;

function isSkip(verdict: unknown): verdict is Skip {
  return verdict === sentinel;
}

/** Decides from an item and its callback's awaited result: a value to yield, `SKIP`, or `END` to close the source. */
export type Judge<T, A, U> = (answer: A, item: T) => U | Skip | End;

/** The cursor behind every operation that calls one callback for each item. */
export class Sift<T, A, U> extends StageCursor<T, U> {
  private readonly answer = new Slot<A>();
  /** The item whose callback is pending. */
  private item: T | undefined = undefined;

  /** @param sure 1 if the first item is always kept, which raises the lower bound. */
  constructor(
    protected source: AsyncCursor<T>,
    protected readonly f: (item: T) => Awaitable<A>,
    private readonly judge: Judge<T, A, U>,
    private sure: 0 | 1 = 0,
  ) {
    super();
  }

  pull(): Pulled<U> {
    const { source, answer: slot, f, judge } = this;
    this.sure = 0;
    for (;;) {
      let item, answer;
      if (slot.isBusy()) {
        item = this.item as T;
        answer = slot.take();
      } else {
        item = source.pull();
        if (isEnd(item) || isWait(item)) return item;
        answer = slot.put(f(item));
      }
      if (isWait(answer)) {
        this.item = item;
        return answer;
      }
      const verdict = judge(answer, item);
      if (!isSkip(verdict)) return isEnd(verdict) ? this.finish().pull() : verdict;
    }
  }

  override feed(sink: Sink<U>): Promise<void> {
    const { source, f, judge } = this;
    const passOn = (answer: A, item: T): boolean | Promise<boolean> => {
      const verdict = judge(answer, item);
      return !isSkip(verdict) && (isEnd(verdict) || sink(verdict));
    };
    return source.feed(asking(f, passOn));
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }

  override bound(side: Side): number {
    return side === UPPER ? this.source.bound(side) : this.sure && Math.min(this.source.bound(side), 1);
  }

  override close(): Awaitable<unknown> {
    this.answer.clear(holdErrorsOfItem);
    return super.close();
  }
}

/** A `Sift` that yields one item for each that it reads, but may end early. */
export class Leading<T, A, U> extends Sift<T, A, U> {
  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }
}

/** A `Leading` that ends only when its source does. */
export class Mapped<T, A, U> extends Leading<T, A, U> {
  override bound(side: Side): number {
    return this.source.bound(side);
  }
}

export function itself<T>(value: T): T {
  return value;
}

export function keepIf<T>(accepted: unknown, item: T): T | Skip {
  return accepted ? item : SKIP;
}

/** Makes a stage from a callback and a stateless judge. */
export function sifting<T, A, U>(
  name: string,
  f: (item: T) => Awaitable<A>,
  judge: Judge<T, A, U>,
): (source: Source<T>) => AsyncIterable<U> {
  return stage({ name }, (source, open) => new Sift(open(source), f, judge));
}
