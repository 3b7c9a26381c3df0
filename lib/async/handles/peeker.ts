import { Brackets } from "../../common/brackets.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import { sameValueZero } from "../../common/values/equality.js";
import { PEEKABLE } from "../../common/values/marks.js";
import { isPutBack } from "../../common/values/putBack.js";
import { checkCount, checkFunction, fail, isIterable, NOT_A_STEP } from "../../core/checks.js";
import { END, isEnd, orUndefined, type End } from "../../core/cursor.js";
import { pulled } from "../core/cursor.js";
import { awaited, type Task } from "../core/task.js";
import type { Awaitable } from "../core/types.js";
import { isWait, Slot } from "../core/wait.js";
import { Stepper } from "./iter.js";
import type { Lookahead } from "./lookahead.js";
import type { AsyncPeekable, BalanceOptions } from "./peekable.js";

type Test<T> = (item: T) => unknown;

/** The methods of an `AsyncPeekable`. Callbacks run outside the guard that closes the handle, so it outlives them. */
export class Peeker<T, E = T> extends Stepper<T> {
  constructor(private readonly front: Lookahead<T, E>) {
    super(front);
  }

  get [PEEKABLE](): this {
    return this;
  }

  peek(): Promise<T | undefined> {
    return this.peekNth(0);
  }

  isEmpty(): Promise<boolean> {
    return this.perform(this.lookAnd("isEmpty", 0, isEnd));
  }

  peekNth(n: number): Promise<T | undefined> {
    checkCount("peekNth", "n", n);
    return this.perform(this.lookAnd("peekNth", n, orUndefined));
  }

  peekChunk(n: number): Promise<T[]> {
    checkCount("peekChunk", "n", n);
    const { front } = this;
    const copy = (): T[] => front.held.slice(Math.min(n, front.held.size)).map((entry) => front.itemOf(entry));
    return this.perform(n > 0 ? this.lookAnd("peekChunk", n - 1, copy) : awaited<T[]>([]));
  }

  peekMut(f: (item: T) => Awaitable<T>): Promise<T | undefined> {
    checkFunction("peekMut", "f", f, NOT_A_STEP);
    return this.perform(this.replace(f));
  }

  putBack(item: Awaitable<T>): Promise<void> {
    // Awaited from now on, so that a rejection is handled even while earlier calls are pending.
    const outcome = new Slot<T>();
    const given = outcome.put(item);
    return this.queue.add(() => {
      const value = isWait(given) ? outcome.take() : given;
      if (isWait(value)) return value;
      this.front.putBack(value);
      return undefined;
    });
  }

  nextIf(predicate: Test<T>): Promise<T | undefined> {
    checkFunction("nextIf", "predicate", predicate, NOT_A_STEP);
    return this.perform(this.takeIf(predicate));
  }

  nextIfEq(expected: T): Promise<T | undefined> {
    return this.nextIf((item) => sameValueZero(item, expected));
  }

  nextIfMap(f: Test<T>): Promise<unknown> {
    checkFunction("nextIfMap", "f", f, NOT_A_STEP);
    return this.perform(this.offer(f));
  }

  nextIfEach(...tests: Test<T>[]): Promise<T[] | undefined> {
    for (const test of tests) checkFunction("nextIfEach", "each test", test, NOT_A_STEP);
    return this.perform(this.takeIfEach(tests));
  }

  nextIfSequence(items: Iterable<T>): Promise<T[] | undefined> {
    if (!isIterable(items)) fail(TypeError, "nextIfSequence", "items", "a sync iterable", items);
    return this.perform(this.takeIfEach(testsFor(items)));
  }

  nextWhile(predicate: Test<T>): Promise<T[]> {
    checkFunction("nextWhile", "predicate", predicate, NOT_A_STEP);
    return this.perform(this.takeRun(predicate, false));
  }

  nextUntil(predicate: Test<T>): Promise<T[]> {
    checkFunction("nextUntil", "predicate", predicate, NOT_A_STEP);
    return this.perform(this.takeRun(predicate, true));
  }

  nextBalanced(options: BalanceOptions<T, unknown>): Promise<T[]> {
    return this.perform(this.takeBalanced(new Brackets(options), options));
  }

  attempt(f: (handle: this) => unknown): Promise<unknown> {
    checkFunction("attempt", "f", f, NOT_A_STEP);
    return this.perform(this.tryOut(f));
  }

  private look(n: number): Task<T | End> {
    return this.cursor.run(() => this.front.peek(n));
  }

  private ask<R>(f: (item: T) => Awaitable<R>, item: T): Task<R> {
    return this.queue.lend(() => f(item));
  }

  private *lookAnd<R>(name: string, n: number, use: (item: T | End) => R): Task<R> {
    checkRoom(name, this.cursor, n);
    return use(yield* this.look(n));
  }

  private *replace(f: (item: T) => Awaitable<T>): Task<T | undefined> {
    const item = yield* this.look(0);
    if (isEnd(item)) return undefined;
    const replacement = yield* this.ask(f, item);
    this.front.held.replace(this.front.entryOf(replacement));
    return replacement;
  }

  private *takeIf(predicate: Test<T>): Task<T | undefined> {
    const item = yield* this.look(0);
    return !isEnd(item) && (yield* this.ask(predicate, item)) ? orUndefined(yield* pulled(this.cursor)) : undefined;
  }

  private *offer(f: Test<T>): Task<unknown> {
    if (isEnd(yield* this.look(0))) return undefined;
    const { front } = this;
    const { mark } = front.held;
    const entry = front.held.take();
    const result = yield* this.ask(f, front.itemOf(entry));
    if (result != null && !isPutBack(result)) return result;
    const other = result ? front.entryOf(yield* awaited(result.value as Awaitable<T>)) : END;
    front.held.untake(entry, mark);
    if (!isEnd(other)) front.held.replace(other);
    front.restored();
    return undefined;
  }

  private *takeIfEach(tests: Iterable<Test<T>>): Task<T[] | undefined> {
    let count = 0;
    for (const test of tests) {
      const item = yield* this.look(count++);
      if (isEnd(item) || !(yield* this.ask(test, item))) return undefined;
    }
    // The handle may have been closed meanwhile.
    const items = yield* this.takeChunk(count);
    return items.length === count ? items : undefined;
  }

  private *takeRun(predicate: Test<T>, endsAt: boolean): Task<T[]> {
    const items: T[] = [];
    for (let item; !isEnd((item = yield* this.look(0))) && !(yield* this.ask(predicate, item)) === endsAt;) {
      items.push(item);
      yield* pulled(this.cursor);
    }
    return items;
  }

  private *takeBalanced(brackets: Brackets, { until, key }: BalanceOptions<T, unknown>): Task<T[]> {
    for (let count = 0; ; count++) {
      const item = yield* this.look(count);
      if (isEnd(item)) {
        if (!this.front.held.closed) brackets.checkClosed();
      } else if (!(brackets.isOutside() && (yield* this.ask(until, item)))) {
        if (brackets.accept(key ? yield* this.ask(key, item) : item)) continue;
      }
      return yield* this.takeChunk(count);
    }
  }

  private *tryOut(f: (handle: this) => unknown): Task<unknown> {
    // Calls that are made along with this one queue behind it, and must not be taken for those of `f`.
    yield* awaited(Promise.resolve());
    const mark = this.front.held.begin();
    let result;
    try {
      return (result = (yield* this.queue.lend(() => f(this), true)) ?? undefined);
    } finally {
      this.front.held.end(mark, result === undefined);
      this.front.restored();
    }
  }
}

function* testsFor<T>(items: Iterable<T>): Iterable<Test<T>> {
  for (const expected of items) yield (item) => sameValueZero(item, expected);
}

export function handleOn<T>(front: Lookahead<T>): AsyncPeekable<T> {
  return new Peeker(front) as AsyncPeekable<T>;
}
