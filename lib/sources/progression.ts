import { BigIndexed, indexed, Positions } from "../common/indexed.js";
import { MAX_RESERVED } from "../core/bounds.js";
import { fail, MAX_COUNT } from "../core/checks.js";
import { END, type Cursor, type End } from "../core/cursor.js";
import { sourceOf } from "../core/pipeline.js";

export type Numeric = number | bigint;

/** Makes the cursor of a range. The build plugin's loops use this directly, without a pipeline. */
export type Counting = () => Cursor<Numeric>;

export function fromCounting(name: string, make: Counting): Iterable<Numeric> {
  return sourceOf({ name, isReusable: true, make });
}

/** Checks the arguments of the three ranges. Without a `step` it counts up by one. */
export function progression(
  name: string,
  start: Numeric,
  end: Numeric,
  step: Numeric = typeof start === "bigint" ? 1n : 1,
  inclusive = false,
): Counting {
  const kind = typeof start;
  if (kind !== "number" && kind !== "bigint") fail(TypeError, name, "start", "a number or a bigint", start);
  if (typeof step !== kind) fail(TypeError, name, "step", `a ${kind}, as start is`, step);
  if (typeof end !== kind && !isInfinite(end)) fail(TypeError, name, "end", `a ${kind}, as start is`, end);
  if (start !== start || isInfinite(start)) fail(RangeError, name, "start", "finite", start);
  if (!step || isInfinite(step)) fail(RangeError, name, "step", "finite and not zero", step);
  if (end !== end) fail(RangeError, name, "end", "a number or ±Infinity", end);
  const holds = (item: Numeric): boolean => (step > 0 ? item < end : item > end) || (inclusive && item === end);
  if (!holds(start)) return counting(0, 0, 0);
  return kind === "bigint"
    ? overBigints(start as bigint, end, step as bigint, holds)
    : overNumbers(start as number, end as number, step as number, holds);
}

export function counting(start: number, step: number, count: number): Counting {
  return () => new Progression(start, step, count);
}

function isInfinite(value: Numeric): boolean {
  return value === Infinity || value === -Infinity;
}

function overBigints(start: bigint, end: Numeric, step: bigint, holds: (item: bigint) => boolean): Counting {
  const at = (index: bigint): bigint => start + index * step;
  const steps = typeof end === "bigint" ? (end - start) / step : undefined;
  const length = steps !== undefined && holds(at(steps)) ? steps + 1n : steps;
  return () => new BigIndexed(length, at);
}

function overNumbers(start: number, end: number, step: number, holds: (item: number) => boolean): Counting {
  const at = (index: number): number => start + index * step;
  if (isInfinite(end)) return () => indexed(Infinity, at);
  const endsAt = (length: number): boolean => length <= MAX_COUNT && holds(at(length - 1)) && !holds(at(length));
  const guess = Math.ceil((end - start) / step);
  const length = endsAt(guess) ? guess : endsAt(guess + 1) ? guess + 1 : findLength((i) => holds(at(Number(i))));
  const count = Number(length);
  if (count <= MAX_COUNT) return counting(start, step, count);
  return () => new BigIndexed(length as bigint, (index) => at(Number(index)));
}

/** Finds the first index out of range by bisection. It is the fallback when rounding makes the division wrong. */
function findLength(isInRange: (index: bigint) => boolean): bigint {
  let inside = 0n;
  let outside = 1n;
  while (isInRange(outside)) outside *= 2n;
  while (outside - inside > 1n) {
    const middle = (inside + outside) / 2n;
    if (isInRange(middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}

export class Progression extends Positions<number> {
  protected front = 0;

  constructor(
    readonly start: number,
    readonly step: number,
    protected limit: number,
  ) {
    super();
  }

  pull(back?: boolean): number | End {
    return this.front < this.limit ? this.start + (back ? --this.limit : this.front++) * this.step : END;
  }

  override chunk(n: number, _expected: number, back?: boolean): number[] | undefined {
    if (back) return undefined;
    const { start, step, front } = this;
    const length = this.advance(n);
    const items = new Array<number>(Math.min(length, MAX_RESERVED));
    for (let index = 0; index < length; index++) items[index] = start + (front + index) * step;
    return items;
  }
}
