import { checkPosition } from "../common/arithmetic/position.js";
import { Brackets } from "../common/brackets.js";
import { sameValueZero } from "../common/equality.js";
import { PEEKABLE } from "../common/markers/marks.js";
import { isRefusal } from "../common/markers/putBack.js";
import { TAKE_ON_TRIAL, type Trial } from "../common/markers/trial.js";
import { LOWER } from "../core/bounds.js";
import { checkFunction, checkSource, checkSyncFunction } from "../core/checks.js";
import { abort } from "../core/closing.js";
import { END, isEnd, orUndefined, type End } from "../core/cursor.js";
import { INSPECT } from "../core/describing.js";
import { NOT_A_STEP } from "../core/flags.js";
import { toResult } from "../core/reader.js";
import type { BalanceOptions } from "./balanceOptions.js";
import type { Front } from "./front.js";
import { Stepper } from "./iter.js";

export type Test<T> = (item: T) => unknown;

/**
 * The methods of a `Peekable`. Callbacks run outside `guard`, so their errors do not close the handle. They run between
 * the cursor's steps, so they may peek.
 */
export class Peeker<T> extends Stepper<T> {
  /** The front's position at the start. It may not be zero for a source from a merger's `breakUp`. */
  private readonly start: number;

  constructor(private readonly front: Front<T>) {
    super(front);
    this.start = front.position;
  }

  get [PEEKABLE](): this {
    return this;
  }

  /** The inherited `next` sees every kind of cursor, so a JavaScript engine cannot inline the pull there. */
  override next(): IteratorResult<T, undefined> {
    return toResult(this.take());
  }

  [TAKE_ON_TRIAL](): Trial {
    const undo = this.isEmpty() ? undefined : this.front.takeOnTrial();
    return { taken: undefined, undo: () => undo?.(END) };
  }

  position(): number {
    return checkPosition(this.front.position - this.start);
  }

  peek(): T | undefined {
    return orUndefined(this.look(0));
  }

  isEmpty(): boolean {
    return isEnd(this.look(0));
  }

  peekNth(n: number): T | undefined {
    this.checkRoom("peekNth", n);
    return orUndefined(this.look(n));
  }

  peekChunk(n: number): T[] {
    this.checkRoom("peekChunk", n);
    const items: T[] = [];
    for (let item; items.length < n && !isEnd((item = this.look(items.length)));) items.push(item);
    return items;
  }

  peekMut(f: (item: T) => T): T | undefined {
    checkFunction("peekMut", "f", f, NOT_A_STEP);
    const item = this.look(0);
    if (isEnd(item)) return undefined;
    const replacement = f(item);
    this.front.replace(replacement);
    return replacement;
  }

  putBack(item: T): void {
    this.front.putBack(item);
  }

  nextIf(predicate: Test<T>): T | undefined {
    checkSyncFunction("nextIf", "predicate", predicate, NOT_A_STEP);
    const item = this.look(0);
    return !isEnd(item) && predicate(item) ? orUndefined(this.take()) : undefined;
  }

  nextIfEq(expected: T): T | undefined {
    return sameValueZero(this.look(0), expected) ? (this.take() as T) : undefined;
  }

  nextIfMap(f: Test<T>): unknown {
    checkFunction("nextIfMap", "f", f, NOT_A_STEP);
    const item = this.look(0);
    if (isEnd(item)) return undefined;
    const undo = this.front.takeOnTrial();
    const result = f(item);
    if (!isRefusal(result)) return result;
    undo(result ? (result.value as T) : END);
    return undefined;
  }

  nextIfEach(...tests: Test<T>[]): T[] | undefined {
    for (const test of tests) checkSyncFunction("nextIfEach", "each test", test, NOT_A_STEP);
    let count = 0;
    for (const test of tests) {
      const item = this.look(count++);
      if (isEnd(item) || !test(item)) return undefined;
    }
    return this.nextChunk(count);
  }

  nextIfSequence(items: Iterable<T>): T[] | undefined {
    checkSource("nextIfSequence", items, "items");
    let count = 0;
    for (const expected of items) if (!sameValueZero(this.look(count++), expected)) return undefined;
    return this.nextChunk(count);
  }

  nextWhile(predicate: Test<T>): T[] {
    return this.takeRun("nextWhile", predicate, false);
  }

  advanceWhile(predicate: Test<T>): number {
    checkSyncFunction("advanceWhile", "predicate", predicate, NOT_A_STEP);
    return this.passRun(predicate, false);
  }

  nextUntil(predicate: Test<T>): T[] {
    return this.takeRun("nextUntil", predicate, true);
  }

  nextBalanced(options: BalanceOptions<T, unknown>): T[] {
    const brackets = new Brackets(options, checkSyncFunction);
    const { until, key } = options;
    for (let count = 0; ; count++) {
      const item = this.look(count);
      if (isEnd(item)) brackets.checkClosed();
      else if (!(brackets.isOutside() && until(item)) && brackets.accept(key ? key(item) : item)) continue;
      return this.nextChunk(count);
    }
  }

  attempt(f: (handle: this) => unknown): unknown {
    checkFunction("attempt", "f", f, NOT_A_STEP);
    return this.front.attempt(() => f(this));
  }

  peekBack(): T | undefined {
    return orUndefined(this.lookBack("peekBack"));
  }

  nextBackIf(predicate: Test<T>): T | undefined {
    checkSyncFunction("nextBackIf", "predicate", predicate, NOT_A_STEP);
    const item = this.lookBack("nextBackIf");
    return !isEnd(item) && predicate(item) ? this.nextBack().value : undefined;
  }

  nextBackIfEq(expected: T): T | undefined {
    return sameValueZero(this.lookBack("nextBackIfEq"), expected) ? this.nextBack().value : undefined;
  }

  nextBackWhile(predicate: Test<T>): T[] {
    checkSyncFunction("nextBackWhile", "predicate", predicate, NOT_A_STEP);
    const items: T[] = [];
    for (let item; !isEnd((item = this.lookBack("nextBackWhile"))) && predicate(item); this.nextBack())
      items.push(item);
    return items.reverse();
  }

  nextFrontBackIf(predicate: (front: T, back: T) => unknown): [T, T] | undefined {
    checkSyncFunction("nextFrontBackIf", "predicate", predicate, NOT_A_STEP);
    return this.takeEnds("nextFrontBackIf", predicate);
  }

  nextFrontBackIfEq(front: T, back: T): [T, T] | undefined {
    return this.takeEnds("nextFrontBackIfEq", (a, b) => sameValueZero(a, front) && sameValueZero(b, back));
  }

  override [INSPECT](): string {
    return "Peekable";
  }

  protected override prepareBack(name: string): void {
    this.guard(() => this.front.addBackEnd(name));
  }

  /**
   * Takes items until the truthiness of `predicate` equals `endsAt`, and returns how many. Pushes them onto any
   * `items`.
   */
  protected passRun(predicate: Test<T>, endsAt: boolean, items?: T[]): number {
    let count = 0;
    for (let item; !isEnd((item = this.look(0))) && !predicate(item) === endsAt; count++) {
      items?.push(item);
      this.take();
    }
    return count;
  }

  private takeRun(name: string, predicate: Test<T>, endsAt: boolean): T[] {
    checkSyncFunction(name, "predicate", predicate, NOT_A_STEP);
    const items: T[] = [];
    this.passRun(predicate, endsAt, items);
    return items;
  }

  private takeEnds(name: string, predicate: (front: T, back: T) => unknown): [T, T] | undefined {
    const back = this.lookBack(name) as T;
    const front = this.look(0) as T;
    // Both ends have been peeked at, so the lower bound counts them even if the source has no size hint.
    if (this.guard((cursor) => cursor.bound(LOWER)) < 2 || !predicate(front, back)) return undefined;
    this.take();
    this.nextBack();
    return [front, back];
  }

  private lookBack(name: string): T | End {
    this.prepareBack(name);
    return this.guard(() => this.front.peekBack());
  }

  // `look` and `take` are a lexer's inner loop, so they inline `guard` to avoid its closure.

  private look(n: number): T | End {
    try {
      return this.front.peek(n);
    } catch (error) {
      abort(this, error);
    }
  }

  private take(): T | End {
    try {
      return this.front.pull();
    } catch (error) {
      abort(this, error);
    }
  }
}
