import { SIZE_HINT, type SizeHint } from "../protocol.js";
import {
  adviceOnArgument,
  adviceOnAsync,
  adviceOnCall,
  adviceOnExtra,
  adviceOnNumber,
  adviceOnSource,
} from "./advice.js";
import { UPPER, type Side } from "./bounds.js";
import { shorten } from "./describing.js";
import { NOT_A_STEP } from "./flags.js";

export const MAX_COUNT = 2 ** 53 - 1;

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === "function";
}

export function isIterator(value: unknown): value is Iterator<unknown> {
  return typeof (value as Partial<Iterator<unknown>> | undefined)?.next === "function";
}

/** Formats a value for a message, shortened, without calling its `toString`. */
export function show(value: unknown): string {
  const text = shorten(Object(value) === value ? {}.toString.call(value) : String(value));
  return typeof value === "string" ? `"${text}"` : typeof value === "bigint" ? `${text}n` : text;
}

/** Throws an error in the library's standard format: `stepBy: step must be a positive integer, got 0`. */
export function fail(
  Kind: ErrorConstructor,
  name: string,
  parameter: string,
  expected: string,
  value: unknown,
  advice = "",
): never {
  throw new Kind(`${name}: ${parameter} must be ${expected}, got ${show(value)}${advice}`);
}

/** Throws a TypeError for an argument of the wrong type. */
export function failType(name: string, parameter: string, expected: string, value: unknown, isStep?: boolean): never {
  fail(TypeError, name, parameter, expected, value, adviceOnArgument(name, parameter, value, isStep));
}

export function checkFunction(name: string, parameter: string, value: unknown, isStep?: boolean): void {
  if (typeof value !== "function") failType(name, parameter, "a function", value, isStep);
}

/** Checks a predicate, a key or a comparator of the main entry, where a promise would be mistaken for a result. */
export function checkSyncFunction(name: string, parameter: string, value: unknown, isStep?: boolean): void {
  checkFunction(name, parameter, value, isStep);
  if ((value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction")
    fail(TypeError, name, parameter, "synchronous", value, adviceOnAsync(name));
}

function isLimit(value: number): boolean {
  return value === Infinity || (Number.isSafeInteger(value) && value >= 0);
}

function failNumber(name: string, parameter: string, expected: string, value: unknown, isStep?: boolean): never {
  if (typeof value === "number") fail(RangeError, name, parameter, expected, value, adviceOnNumber(value));
  failType(name, parameter, isStep === NOT_A_STEP ? "a number" : expected, value, isStep);
}

/** Checks a count that may be Infinity, and returns it. */
export function checkLimit(name: string, parameter: string, value: number, isStep?: boolean): number {
  if (!isLimit(value)) failNumber(name, parameter, `an integer from 0 to ${MAX_COUNT}`, value, isStep);
  return value;
}

export function checkCount(name: string, parameter: string, value: number, isStep?: boolean): void {
  if (!(Number.isSafeInteger(value) && value >= 0))
    failNumber(name, parameter, `an integer from 0 to ${MAX_COUNT}`, value, isStep);
}

export function checkPositive(name: string, parameter: string, value: number, isStep?: boolean): void {
  if (!(Number.isSafeInteger(value) && value > 0)) failNumber(name, parameter, "a positive integer", value, isStep);
}

/** Checks the count of `take` or `skip`, and returns it without any fraction, as the iterator helpers do. */
export function truncateLimit(name: string, value: number): number {
  // Adding zero turns the -0 of a small negative fraction into 0.
  return checkLimit(name, "n", typeof value === "number" ? Math.trunc(value) + 0 : value);
}

export function checkSource(name: string, value: unknown, parameter = "source"): void {
  if (!isIterable(value)) fail(TypeError, name, parameter, "iterable", value, adviceOnSource(value));
}

/** Catches `collect()` written for `collect`, and leaves any other source to the caller's check. */
export function checkBare(name: string, source: unknown): void {
  if (source === undefined) fail(TypeError, name, "source", "iterable", source, adviceOnCall(name));
}

/** Catches `sorted(compare)` and `sorted(items, compare)`, and names the operation that takes the callback. */
export function refuseCallback(name: string, source: unknown, instead: string, more?: readonly unknown[]): void {
  if (typeof source === "function" && !isIterable(source) && !(Symbol.asyncIterator in source))
    fail(TypeError, name, "source", "iterable", source, `; for a callback, use ${instead}`);
  if (more) refuseExtra(name, more, instead);
}

/**
 * Catches a callback that would be ignored, such as `b` in `sortedBy(a, b)`. Other extra arguments are allowed, because
 * `lists.map(min)` passes an index and an array to each call.
 */
export function refuseExtra(name: string, more: readonly unknown[], instead?: string): void {
  for (const extra of more)
    if (typeof extra === "function")
      fail(TypeError, name, "a further argument", "left out", extra, adviceOnExtra(name, instead));
}

export function checkResult<R extends object>(result: R | undefined): R {
  if (Object(result) !== result) fail(TypeError, "next", "result", "an object", result);
  return result as R;
}

/** Checks the count that a source's advance returned. */
export function checkAdvanced(name: string, most: number, count: number): number {
  if (!(isLimit(count) && count <= most)) fail(TypeError, name, "result", `an integer from 0 to ${most}`, count);
  return count;
}

/** Checks one bound of a source's hint and returns it. */
export function checkHint(hint: SizeHint | undefined, side: Side): number {
  const size = hint?.[side === UPPER ? 1 : 0] as number;
  if (!(isLimit(size) && size <= (hint as SizeHint)[1])) {
    fail(TypeError, SIZE_HINT.description as string, "result", "[lower, upper]", hint);
  }
  return size;
}
