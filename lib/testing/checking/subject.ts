import { checkResult, fail, isIterable } from "../../core/checks.js";
import { findMisplaced } from "./placement.js";
import type { Steps } from "./steps.js";

export const MAX_ITEMS = 1000;

/** The iterator under test. */
export type Subject = Iterator<unknown> | AsyncIterator<unknown>;

/** What the shared code needs to know about the public check that called it. */
export interface Check {
  readonly name: string;
  /** The parameter whose result is tested. */
  readonly parameter: "make" | "stage";
  readonly isAsync: boolean;
}

export function open({ name, parameter, isAsync }: Check, iterable: unknown): Subject {
  const hasAsync = Symbol.asyncIterator in Object(iterable);
  if (isAsync && hasAsync) return (iterable as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  if (isIterable(iterable)) return iterable[Symbol.iterator]();
  const advice = hasAsync ? `; use ${name.replace("check", "checkAsync")}` : "";
  fail(TypeError, name, `${parameter}'s result`, "iterable", iterable, advice);
}

/** Throws if a protocol method is defined where nothing will call it. */
export function checkPlacement({ name, isAsync }: Check, iterable: unknown, subject: Subject): void {
  const opener = isAsync && Symbol.asyncIterator in Object(iterable) ? "[Symbol.asyncIterator]" : "[Symbol.iterator]";
  const misplaced = findMisplaced(iterable, subject, opener);
  if (misplaced) throw new Error(`${name}: ${misplaced}`);
}

export function* readAll(check: Check, subject: Subject): Steps<unknown[]> {
  const items: unknown[] = [];
  while (items.length <= MAX_ITEMS) {
    const result = checkResult((yield subject.next()) as IteratorResult<unknown>);
    if (result.done) return items;
    items.push(result.value);
  }
  yield subject.return?.();
  failLong(check);
}

export function failLong({ name, parameter }: Check): never {
  throw new RangeError(`${name}: ${parameter} must return a small, finite iterable, got more than ${MAX_ITEMS} items`);
}
