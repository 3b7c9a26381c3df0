import { checkPosition } from "../../common/arithmetic/position.js";
import { Brackets } from "../../common/brackets.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import { sameValueZero } from "../../common/equality.js";
import { PEEKABLE } from "../../common/markers/marks.js";
import { isPutBack } from "../../common/markers/putBack.js";
import { TAKE_ON_TRIAL, type Trial } from "../../common/markers/trial.js";
import { checkCount, checkFunction, fail, isIterable } from "../../core/checks.js";
import { END, isEnd, orUndefined, type End } from "../../core/cursor.js";
import { INSPECT } from "../../core/describing.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { pulled } from "../core/cursor.js";
import { CHANGE, LOOK, type Terms } from "../core/queue.js";
import { isSource } from "../core/sourceChecks.js";
import { awaited, type Task } from "../core/task.js";
import type { Awaitable } from "../core/types.js";
import { isWait, Slot } from "../core/wait.js";
import type { BalanceOptions } from "./balanceOptions.js";
import { Stepper } from "./iter.js";
import type { Lookahead } from "./lookahead.js";

type Test<T> = (item: T) => unknown;

/** Its item is still the next one, so no call may take that from under it. */
const PREDICATE: Terms = { always: LOOK, onceUsed: LOOK };
/** The callback of `nextIfMap` has its item already, and may read on. */
const MAPPER: Terms = { always: LOOK, onceUsed: CHANGE };
const ATTEMPT: Terms = { always: CHANGE, onceUsed: CHANGE };

/** The methods of an `AsyncPeekable`. Callbacks run outside the guard that closes the handle, so it outlives them. */
export class Peeker<T, E = T> extends Stepper<T> {
  /** The position when the last call settled. */
  private settled = 0;

  constructor(private readonly front: Lookahead<T, E>) {
    // A source that a merger gives up has been read before.
    const start = front.held.position;
    super(front, () => (this.settled = front.held.position - start));
  }

  get [PEEKABLE](): this {
    return this;
  }

  [TAKE_ON_TRIAL](): Trial {
    const { front, queue } = this;
    let undo: ((other: End) => void) | undefined;
    return {
      taken: queue.add(() => void (undo = front.held.size > 0 ? front.takeOnTrial() : undefined)),
      undo: () => queue.add(() => undo?.(END)),
    };
  }

  position(): number {
    return checkPosition(this.settled);
  }

  peek(): Promise<T | undefined> {
    return this.peekNth(0);
  }

  isEmpty(): Promise<boolean> {
    return this.perform(this.lookAnd("isEmpty", 0, isEnd), LOOK);
  }

  peekNth(n: number): Promise<T | undefined> {
    checkCount("peekNth", "n", n);
    return this.perform(this.lookAnd("peekNth", n, orUndefined), LOOK);
  }

  peekChunk(n: number): Promise<T[]> {
    checkCount("peekChunk", "n", n);
    const { front } = this;
    const copy = (): T[] => front.held.slice(Math.min(n, front.held.size)).map((entry) => front.itemOf(entry));
    return this.perform(n > 0 ? this.lookAnd("peekChunk", n - 1, copy) : awaited<T[]>([]), LOOK);
  }

  peekMut(f: (item: T) => Awaitable<T>): Promise<T | undefined> {
    checkFunction("peekMut", "f", f, NOT_A_STEP);
    return this.consult(this.replace(f));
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
    return this.consult(this.takeIf(predicate));
  }

  nextIfEq(expected: T): Promise<T | undefined> {
    return this.perform(this.takeIf((item) => sameValueZero(item, expected)));
  }

  nextIfMap(f: Test<T>): Promise<unknown> {
    checkFunction("nextIfMap", "f", f, NOT_A_STEP);
    return this.consult(this.offer(f));
  }

  nextIfEach(...tests: Test<T>[]): Promise<T[] | undefined> {
    for (const test of tests) checkFunction("nextIfEach", "each test", test, NOT_A_STEP);
    return this.consult(this.takeIfEach(tests));
  }

  nextIfSequence(items: Iterable<T>): Promise<T[] | undefined> {
    if (!isIterable(items)) {
      const advice = isSource(items) ? "; write await collect(items)" : "; for one item, use nextIfEq";
      fail(TypeError, "nextIfSequence", "items", "a sync iterable", items, advice);
    }
    return this.perform(this.takeIfEach(testsFor(items)));
  }

  nextWhile(predicate: Test<T>): Promise<T[]> {
    checkFunction("nextWhile", "predicate", predicate, NOT_A_STEP);
    return this.consult(this.takeRun(predicate, false));
  }

  nextUntil(predicate: Test<T>): Promise<T[]> {
    checkFunction("nextUntil", "predicate", predicate, NOT_A_STEP);
    return this.consult(this.takeRun(predicate, true));
  }

  nextBalanced(options: BalanceOptions<T, unknown>): Promise<T[]> {
    return this.consult(this.takeBalanced(new Brackets(options), options));
  }

  attempt(f: (handle: this) => unknown): Promise<unknown> {
    checkFunction("attempt", "f", f, NOT_A_STEP);
    return this.consult(this.tryOut(f));
  }

  override [INSPECT](): string {
    return "AsyncPeekable";
  }

  /** Queues a task that runs a user's callback. */
  private consult<R>(task: Task<R>): Promise<R> {
    return this.perform(afterThisTick(task));
  }

  private look(n: number): Task<T | End> {
    return this.cursor.run(() => this.front.peek(n));
  }

  private ask<R>(f: (item: T) => Awaitable<R>, item: T, terms = PREDICATE): Task<R> {
    return this.queue.lend(() => f(item), terms);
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
    const item = yield* this.look(0);
    if (isEnd(item)) return undefined;
    const { front } = this;
    const undo = front.takeOnTrial();
    const result = yield* this.ask(f, item, MAPPER);
    if (result != null && !isPutBack(result)) return result;
    undo(result ? yield* awaited(result.value as Awaitable<T>) : END);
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
    const reorder = this.front.checkpoint();
    const mark = this.front.held.begin();
    let result;
    try {
      return (result = (yield* this.queue.lend(() => f(this), ATTEMPT)) ?? undefined);
    } finally {
      this.front.held.end(mark, result === undefined);
      reorder();
    }
  }
}

/** Lets the calls that are made along with this one get in line behind it, before its callback is lent the handle. */
function* afterThisTick<R>(task: Task<R>): Task<R> {
  yield* awaited(Promise.resolve());
  return yield* task;
}

function* testsFor<T>(items: Iterable<T>): Iterable<Test<T>> {
  for (const expected of items) yield (item) => sameValueZero(item, expected);
}
