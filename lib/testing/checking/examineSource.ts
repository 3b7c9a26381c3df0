import { isStep, NEXT, perform, type Call } from "../calls.js";
import { report, threw, type Finding } from "./finding.js";
import { Ledger } from "../ledger.js";
import type { Steps } from "./steps.js";
import { checkPlacement, open, readAll, type Check, type Subject } from "./subject.js";
import { trialsFor } from "./trials.js";

/** Compares each protocol method with plain `next()`, on the iterables that `make` returns. */
export function* examineSource(check: Check, make: () => unknown): Steps<void> {
  const { name } = check;
  const iterable = make();
  const sample = open(check, iterable);
  const items = yield* readAll(check, sample);
  if (yield* findDifference(open(check, make()), [], items, Infinity)) {
    throw new Error(`${name}: a second pass gave other items; make must return a fresh iterable with the same ones`);
  }
  checkPlacement(check, iterable, sample);
  let shortest: Finding | undefined;
  for (const trial of trialsFor(sample, items.length)) {
    shortest =
      (yield* findDifference(open(check, make()), trial, items, shortest?.calls.length ?? Infinity)) ?? shortest;
  }
  if (shortest) throw report(`${name}: with ${items.length} items, these calls differ from plain next()`, shortest);
}

/** Makes the calls of `trial`, then pulls to the end. Finds only a difference that takes fewer than `limit` calls. */
function* findDifference(
  iterator: Subject,
  trial: readonly Call[],
  items: readonly unknown[],
  limit: number,
): Steps<Finding | undefined> {
  const ledger = new Ledger(items);
  const calls: Call[] = [];
  let problem: string | undefined;
  // The library never calls a source after its end, so the check does not either.
  while (!problem && !ledger.ended && calls.length + 1 < limit) {
    const call = trial[calls.length] ?? NEXT;
    calls.push(call);
    try {
      const answer = perform(iterator, call);
      problem = ledger.check(call, isStep(call) ? yield answer : answer);
    } catch (cause) {
      return { calls, problem: threw(cause), cause };
    }
  }
  if (problem || !ledger.ended) yield iterator.return?.();
  return problem ? { calls, problem } : undefined;
}
