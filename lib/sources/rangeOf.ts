import { BigIndexed, indexed } from "../common/indexed.js";
import { LOWER_WITHOUT_CALLBACK, type Side } from "../core/bounds.js";
import { checkFunction, fail, MAX_COUNT } from "../core/checks.js";
import { Cursor, type End } from "../core/cursor.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sourceOf } from "../core/pipeline.js";
import { BACK_END, isBackEnd, type Trait } from "../core/traits.js";

/** How {@link rangeOf} counts in values of type `T`. */
export interface Step<T> {
  /** Returns the value `n` steps after `start`, without changing `start`. It is never called for a skipped item. */
  forward: (start: T, n: number) => T;
  /** Returns how many steps `end` lies after `start`. The result may be a fraction or negative. */
  stepsBetween: (start: T, end: T) => number;
}

/**
 * Counts in any type that has steps, such as dates or addresses, from `start` up to but not including `end`. Item i is
 * `forward(start, i)`, and there are `Math.ceil(stepsBetween(start, end))` items. Without `end`, the range is endless.
 *
 * Cost: one call of `forward` for each item that is not skipped, and one call of `stepsBetween` when a pass first needs
 * its size. An advance is O(1), from either end.
 *
 * @throws TypeError if `forward` or `stepsBetween` is not a function, or when `stepsBetween` does not return a number.
 * @throws RangeError when `stepsBetween` returns NaN, or when you read from the back of a range of more than 2^53 − 1
 * items.
 * @example
 * const days: Step<Date> = {
 *   forward: (date, n) => new Date(date.getTime() + n * 864e5),
 *   stepsBetween: (from, to) => (to.getTime() - from.getTime()) / 864e5,
 * };
 * const year = rangeOf(days, new Date("2024-01-01"), new Date("2025-01-01"));
 * pipe(year, rev, stepBy(7), take(2), collect); // => [new Date("2024-12-31"), new Date("2024-12-24")]
 * @category Sources
 */
export function rangeOf<T>(step: Step<T>, start: T, end?: T): Iterable<T>;
export function rangeOf<T>(step: Pick<Step<T>, "forward">, start: T): Iterable<T>;
export function rangeOf<T>(step: Pick<Step<T>, "forward">, start: T, end?: T): Iterable<T> {
  if (Object(step) !== step) fail(TypeError, "rangeOf", "step", "an object", step);
  checkFunction("rangeOf", "forward", step.forward, NOT_A_STEP);
  const at = (index: number): T => step.forward(start, index);
  if (end === undefined) return sourceOf({ name: "rangeOf", isReusable: true, make: () => indexed(Infinity, at) });
  checkFunction("rangeOf", "stepsBetween", (step as Step<T>).stepsBetween, NOT_A_STEP);
  return sourceOf({
    name: "rangeOf",
    isReusable: true,
    make: () => new Measured(() => (step as Step<T>).stepsBetween(start, end), at),
  });
}

function failSteps(expected: string, steps: unknown): never {
  fail(typeof steps === "number" ? RangeError : TypeError, "rangeOf", "stepsBetween's result", expected, steps);
}

/** Item i is `at(i)`. `measure` is not called until the length is needed. */
class Measured<T> extends Cursor<T> {
  private items: Cursor<T> | undefined = undefined;
  private length = 0;

  constructor(
    private readonly measure: () => number,
    private readonly at: (index: number) => T,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    return this.prepare(back).pull(back);
  }

  override advance(n: number, back?: boolean): number {
    return this.prepare(back).advance(n, back);
  }

  override bound(side: Side): number {
    return side === LOWER_WITHOUT_CALLBACK && !this.items ? 0 : this.prepare().bound(side);
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) ? trait === BACK_END || this.length <= MAX_COUNT : super.has(trait);
  }

  private prepare(back?: boolean): Cursor<T> {
    this.items ??= this.open();
    // Indices past 2^53 − 1 would be rounded.
    if (back && this.length > MAX_COUNT) failSteps("at most 2 ** 53 - 1 to read from the back", this.length);
    return this.items;
  }

  private open(): Cursor<T> {
    const { at } = this;
    const steps = this.measure();
    if (typeof steps !== "number" || steps !== steps) failSteps("a number", steps);
    const length = (this.length = Math.max(0, Math.ceil(steps)));
    if (length <= MAX_COUNT || length === Infinity) return indexed(length, at);
    return new BigIndexed(BigInt(length), (index) => at(Number(index)));
  }
}
