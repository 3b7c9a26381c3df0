import { checkSource } from "../../core/checks.js";
import { readOnce, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { takeArray } from "../../core/cursors/arrayCursor.js";
import type { Open } from "../../core/pipeline.js";
import { planned } from "../../core/plan.js";
import { abortUnreached } from "../../core/reading/unreached.js";
import { stage } from "../../core/stage.js";

/**
 * Makes a consumer that reads its source and `other` side by side, up to the first pair that differs by `compare`. If
 * no pair differs, the shorter side comes first. `answer` turns that order into the consumer's result.
 */
export function comparison<T, U, R>(
  name: string,
  other: Iterable<U>,
  compare: (a: T, b: U) => number,
  answer: (order: -1 | 0 | 1) => R,
): (source: Iterable<T>) => R {
  checkSource(name, other, "other");
  const plan: ConsumerPlan = {
    name,
    read: (left) => readOnce({ name, read: (right) => answer(orderOf(left, right, compare)) }, other),
  };
  function make(source: Iterable<never>, open: Open): Cursor<never> {
    try {
      return open(source);
    } catch (error) {
      abortUnreached([other], error);
    }
  }
  return planned((source: Iterable<T>) => readOnce(plan, stage({ name, make })(source)) as R, plan);
}

function orderOf<T, U>(left: Cursor<T>, right: Cursor<U>, compare: (a: T, b: U) => number): -1 | 0 | 1 {
  const [lefts, rights] = [takeArray(left), takeArray(right)];
  let at = 0;
  for (let a; !isEnd((a = at < lefts.length ? lefts[at]! : left.pull())); at++) {
    const b = at < rights.length ? rights[at]! : right.pull();
    const order = isEnd(b) ? 1 : compare(a, b);
    if (order < 0) return -1;
    if (order > 0) return 1;
  }
  return at < rights.length || right.advance(1) ? -1 : 0;
}
