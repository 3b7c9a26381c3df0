import { checkPosition } from "../../common/arithmetic/position.js";
import { Brackets } from "../../common/brackets.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import { sameValueZero } from "../../common/equality.js";
import { PEEKABLE } from "../../common/markers/marks.js";
import { isRefusal } from "../../common/markers/putBack.js";
import { TAKE_ON_TRIAL, type Trial } from "../../common/markers/trial.js";
import { checkCount, checkFunction, fail, isIterable } from "../../core/checks.js";
import { END, isEnd, orUndefined, type End } from "../../core/cursor.js";
import { INSPECT } from "../../core/describing.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { CHANGE, LOOK, Unsettled, type Access, type Terms } from "../core/queue.js";
import { isSource } from "../core/sourceChecks.js";
import { awaited, polled, resume, type Task } from "../core/task.js";
import type { Awaitable } from "../core/types.js";
import { isWait, Slot } from "../core/wait.js";
import type { BalanceOptions } from "./balanceOptions.js";
import { Stepper } from "./iter.js";
import type { Lookahead } from "./lookahead.js";
import { PREDICATE, Run, type HandleParts } from "./run.js";

type Test<T> = (item: T) => unknown;

/** The item of `nextIfMap` is taken before its callback runs, so the callback may take further items. */
const MAPPER: Terms = { always: LOOK, onceUsed: CHANGE };
const ATTEMPT: Terms = { always: CHANGE, onceUsed: CHANGE };

/** The methods of an `AsyncPeekable`. Callbacks run outside the guard, so their errors do not close the handle. */
export class Peeker<T, E = T> extends Stepper<T> {
  /** The position when the last call settled. */
  private settled = 0;
  private readonly parts: HandleParts<T, E>;

  constructor(private readonly front: Lookahead<T, E>) {
    // A source from a merger's `breakUp` has already been read from, but its position must start at 0.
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
    const taken = queue.add(() => void (undo = front.held.size > 0 ? front.takeOnTrial() : undefined));
    return { taken: undo ? undefined : taken, undo: () => queue.add(() => undo?.(END)) };
  }

  position(): number {
    return checkPosition(this.settled);
  }

  peek(): Promise<T | undefined> {
    return this.lookAnd("peek", 0, orUndefined);
  }

  isEmpty(): Promise<boolean> {
    return this.lookAnd("isEmpty", 0, isEnd);
  }

  peekNth(n: number): Promise<T | undefined> {
    checkCount("peekNth", "n", n);
    return this.lookAnd("peekNth", n, orUndefined);
  }

  peekChunk(n: number): Promise<T[]> {
    checkCount("peekChunk", "n", n);
    const { front } = this;
    const copy = (): T[] => front.held.slice(Math.min(n, front.held.size)).map((entry) => front.itemOf(entry));
    return n > 0 ? this.lookAnd("peekChunk", n - 1, copy) : this.queue.add<T[]>(() => [], LOOK);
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
    const takeIfEqual = (item: T | End): T | undefined =>
      sameValueZero(item, expected) ? (this.cursor.pull() as T) : undefined;
    return this.lookAnd("nextIfEq", 0, takeIfEqual, CHANGE);
  }

  nextIfMap(f: Test<T>): Promise<unknown> {
    checkFunction("nextIfMap", "f", f, NOT_A_STEP);
    let rest: Task<unknown> | undefined;
    return this.queue.add(() => {
      if (rest) return resume(rest);
      const item = this.cursor.peek(this.front, 0);
      if (isWait(item) || isEnd(item)) return orUndefined(item);
      const undo = this.front.takeOnTrial();
      const answer = this.queue.lend(f, item, MAPPER);
      return answer instanceof Unsettled || isRefusal(answer) ? resume((rest = settleOffer(answer, undo))) : answer;
    });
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

  /** Queues a call that peeks at the item after the next `n` and then acts at once, and so needs no task. */
  private lookAnd<R>(name: string, n: number, use: (item: T | End) => R, access: Access = LOOK): Promise<R> {
    let isStarted = false;
    return this.queue.add(() => {
      if (!isStarted) checkRoom(name, this.cursor, n);
      isStarted = true;
      const item = this.cursor.peek(this.front, n);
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

  private *replace(f: (item: T) => Awaitable<T>): Task<T | undefined> {
    const item = yield* this.look(0);
    if (isEnd(item)) return undefined;
    const replacement = yield* this.ask(f, item);
    this.front.held.replace(this.front.entryOf(replacement));
    return replacement;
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

/** Finishes `nextIfMap` when its callback has not accepted the item synchronously. */
function* settleOffer<T>(answer: unknown, undo: (other: T | End) => void): Task<unknown> {
  const result: unknown = answer instanceof Unsettled ? yield* answer.task : answer;
  if (!isRefusal(result)) return result;
  undo(result ? yield* awaited(result.value as Awaitable<T>) : END);
  return undefined;
}

function* testsFor<T>(items: Iterable<T>): Iterable<Test<T>> {
  for (const expected of items) yield (item) => sameValueZero(item, expected);
}
