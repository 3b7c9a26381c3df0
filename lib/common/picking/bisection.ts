import { LOWER, UPPER } from "../../core/bounds.js";
import { readsByIndex } from "../../core/byIndex.js";
import { MAX_COUNT } from "../../core/checks.js";
import type { Bounded } from "../../core/exhaust.js";
import { Pipeline } from "../../core/pipeline.js";
import { inputsOf, type Plan } from "../../core/plan.js";
import { isMarkedReusable, preview } from "../../core/preview.js";
import { EFFECTS, SKIPS } from "../../core/traits.js";
import type { Probing } from "./probing.js";

/** Yields indices, and is resumed with whether the item at each is accepted. Returns the first index that is not. */
export function* bisection(size: number): Probing<unknown, number> {
  let low = 0;
  for (let high = size; low < high;) {
    const middle = low + Math.floor((high - low) / 2);
    if (yield middle) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The size, if it is exact and not zero. An empty source is not bisected, so that it is still opened once. */
export function sizeToBisect(known: Bounded): number | undefined {
  const size = known.bound(LOWER);
  return size > 0 && size <= MAX_COUNT && size === known.bound(UPPER) ? size : undefined;
}

/** Whether any number of passes can each reach any item by one cheap advance, and run no callback on the way. */
export function isSeekable(source: Iterable<unknown>): boolean {
  const pending = new Set([source]);
  for (const each of pending) {
    if (each instanceof Pipeline) {
      const inputs = inputsOf(each);
      if (!isSeekableStep(each.plan, inputs, () => preview(each))) return false;
      for (const input of inputs) pending.add(input);
    } else if (!(isMarkedReusable(each) ? preview(each).has(SKIPS) : readsByIndex(each[Symbol.iterator], each)))
      return false;
  }
  // `rev` passes skips on only where it need not buffer.
  return !preview(source).has(EFFECTS);
}

/** `isSeekable` for one step of a pipeline in either entry, assuming that its `inputs` are seekable. */
export function isSeekableStep(plan: Plan, inputs: readonly unknown[], look: () => Bounded): boolean {
  if (inputs.length > 0) return !!plan.passesSkips;
  if (!plan.isReusable && !plan.passesSkips) return false;
  // A source that has to step through its items has no exact size, so an exact size implies a cheap advance.
  const known = look();
  return known.bound(LOWER) >= Math.min(known.bound(UPPER), MAX_COUNT);
}
