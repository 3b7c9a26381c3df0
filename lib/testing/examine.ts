import { checkResult } from "../core/checks.js";
import { NEXT, perform, spell, type Call } from "./calls.js";
import { Ledger } from "./ledger.js";
import { findMisplaced } from "./placement.js";
import { trialsFor } from "./trials.js";

const MAX_ITEMS = 1000;

type Subject = Iterator<unknown> | AsyncIterator<unknown>;

/** Work that yields whatever may be a promise and is resumed with its value, so it serves sync and async sources. */
export type Steps<R> = Generator<unknown, R, unknown>;

interface Difference {
  readonly calls: readonly Call[];
  readonly problem: string;
  readonly cause?: unknown;
}

/** A fresh iterable, its iterator, and how the method that gave that is written. */
interface Opened {
  readonly iterable: unknown;
  readonly iterator: Subject;
  readonly opener: string;
}

/** Holds each protocol method of the iterators that `make` opens against plain `next()`. */
export function* examine(name: string, make: () => Opened): Steps<void> {
  const open = (): Subject => make().iterator;
  const { iterable, iterator: sample, opener } = make();
  const items = yield* readAll(name, sample);
  if (yield* findDifference(open(), [], items, Infinity)) {
    throw new Error(`${name}: a second pass gave other items; make must return a fresh iterable with the same ones`);
  }
  const misplaced = findMisplaced(iterable, sample, opener);
  if (misplaced) throw new Error(`${name}: ${misplaced}`);
  let shortest: Difference | undefined;
  for (const trial of trialsFor(sample, items.length)) {
    shortest = (yield* findDifference(open(), trial, items, shortest?.calls.length ?? Infinity)) ?? shortest;
  }
  if (!shortest) return;
  const calls = shortest.calls.map((call) => `\n  ${spell(call)}`).join("");
  const message = `${name}: with ${items.length} items, these calls differ from plain next():${calls} ${shortest.problem}`;
  throw new Error(message, "cause" in shortest ? { cause: shortest.cause } : undefined);
}

function* readAll(name: string, iterator: Subject): Steps<unknown[]> {
  const items: unknown[] = [];
  while (items.length <= MAX_ITEMS) {
    const result = checkResult((yield iterator.next()) as IteratorResult<unknown>);
    if (result.done) return items;
    items.push(result.value);
  }
  yield iterator.return?.();
  throw new RangeError(`${name}: make must return a small, finite iterable, got more than ${MAX_ITEMS} items`);
}

/** Makes the calls of `trial` and then pulls to the end. Only a difference in under `limit` calls is of interest. */
function* findDifference(
  iterator: Subject,
  trial: readonly Call[],
  items: readonly unknown[],
  limit: number,
): Steps<Difference | undefined> {
  const ledger = new Ledger(items);
  const calls: Call[] = [];
  let problem: string | undefined;
  // The library never touches a source after its end, so neither does this.
  while (!problem && !ledger.ended && calls.length + 1 < limit) {
    const call = trial[calls.length] ?? NEXT;
    calls.push(call);
    try {
      const answer = perform(iterator, call);
      problem = ledger.check(call, call.kind === "hint" ? answer : yield answer);
    } catch (cause) {
      return { calls, problem: `threw ${String(cause)}`, cause };
    }
  }
  if (problem || !ledger.ended) yield iterator.return?.();
  return problem ? { calls, problem } : undefined;
}
