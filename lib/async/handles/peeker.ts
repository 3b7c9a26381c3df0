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
import { CHANGE, LOOK, Unsettled, type Access, type Terms } from "../core/queue.js";
import { isSource } from "../core/sourceChecks.js";
import { awaited, polled, type Task } from "../core/task.js";
import type { Awaitable } from "../core/types.js";
import { isWait, Slot } from "../core/wait.js";
import type { BalanceOptions } from "./balanceOptions.js";
import { Stepper } from "./iter.js";
import type { Lookahead } from "./lookahead.js";
import { PREDICATE, Run, type HandleParts } from "./run.js";

type Test<T> = (item: T) => unknown;

/** The callback of `nextIfMap` has its item already, and may read on. */
const MAPPER: Terms = { always: LOOK, onceUsed: CHANGE };
const ATTEMPT: Terms = { always: CHANGE, onceUsed: CHANGE };

/** The methods of an `AsyncPeekable`. Callbacks run outside the guard that closes the handle, so it outlives them. */
export class Peeker<T, E = T> extends Stepper<T> {
  /** The position when the last call settled. */
  private settled = 0;
  private readonly parts: HandleParts<T, E>;

  constructor(private readonly front: Lookahead<T, E>) {
    // A source that a merger gives up has been read before.
    const start = front.held.position;
    super(front, () => (this.settled = front.held.position - start));
    this.parts = { guard: this.cursor, front, queue: this.queue };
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
    return this.withNext(orUndefined, LOOK);
  }

  isEmpty(): Promise<boolean> {
    return this.withNext(isEnd, LOOK);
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
    return this.afterRun(new Run(this.parts, predicate, false, 1), (run) => orUndefined(run.last));
  }

  nextIfEq(expected: T): Promise<T | undefined> {
    return this.withNext((item) => (sameValueZero(item, expected) ? (this.cursor.pull() as T) : undefined), CHANGE);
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
    if (!isIterable(items)) {
      const advice = isSource(items) ? "; write await collect(items)" : "; for one item, use nextIfEq";
      fail(TypeError, "nextIfSequence", "items", "a sync iterable", items, advice);
    }
    return this.perform(this.takeIfEach(testsFor(items)));
  }

  nextWhile(predicate: Test<T>): Promise<T[]> {
    checkFunction("nextWhile", "predicate", predicate, NOT_A_STEP);
    return this.takeRun(predicate, false);
  }

  advanceWhile(predicate: Test<T>): Promise<number> {
    checkFunction("advanceWhile", "predicate", predicate, NOT_A_STEP);
    return this.afterRun(new Run(this.parts, predicate, false, Infinity), (run) => run.count);
  }

  nextUntil(predicate: Test<T>): Promise<T[]> {
    checkFunction("nextUntil", "predicate", predicate, NOT_A_STEP);
    return this.takeRun(predicate, true);
  }

  nextBalanced(options: BalanceOptions<T, unknown>): Promise<T[]> {
    return this.perform(this.takeBalanced(new Brackets(options), options));
  }

  attempt(f: (handle: this) => unknown): Promise<unknown> {
    checkFunction("attempt", "f", f, NOT_A_STEP);
    return this.perform(this.tryOut(f));
  }

  override [INSPECT](): string {
    return "AsyncPeekable";
  }

  private takeRun(predicate: Test<T>, endsAt: boolean): Promise<T[]> {
    const items: T[] = [];
    return this.afterRun(new Run(this.parts, predicate, endsAt, Infinity, items), () => items);
  }

  private afterRun<R>(run: Run<T, E>, resultOf: (run: Run<T, E>) => R): Promise<R> {
    return this.queue.add(() => run.proceed() ?? resultOf(run));
  }

  /** Queues a call that needs only the next item, and so no task. */
  private withNext<R>(use: (item: T | End) => R, access: Access): Promise<R> {
    return this.queue.add(() => {
      const item = this.cursor.peek(this.front, 0);
      return isWait(item) ? item : use(item);
    }, access);
  }

  private look(n: number): Task<T | End> {
    return polled(() => this.cursor.peek(this.front, n));
  }

  private *ask<A, R>(f: (argument: A) => Awaitable<R>, argument: A, terms = PREDICATE): Task<R> {
    const answer = this.queue.lend(f, argument, terms);
    return answer instanceof Unsettled ? yield* answer.task : answer;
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

  private *offer(f: Test<T>): Task<unknown> {
    const item = yield* this.look(0);
    if (isEnd(item)) return undefined;
    const undo = this.front.takeOnTrial();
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
      return (result = (yield* this.ask(f, this, ATTEMPT)) ?? undefined);
    } finally {
      this.front.held.end(mark, result === undefined);
      reorder();
    }
  }
}

function* testsFor<T>(items: Iterable<T>): Iterable<Test<T>> {
  for (const expected of items) yield (item) => sameValueZero(item, expected);
}
