import type { SizeHint } from "../protocol.js";

export const MAX_COUNT = 2 ** 53 - 1;

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === "function";
}

export function isIterator(value: unknown): value is Iterator<unknown> {
  return typeof (value as Partial<Iterator<unknown>> | undefined)?.next === "function";
}

/** Writes a value for a message without running any of its code. */
export function show(value: unknown): string {
  if (Object(value) === value) return {}.toString.call(value);
  return typeof value === "string" ? `"${value}"` : String(value) + (typeof value === "bigint" ? "n" : "");
}

/** Throws the library's one form of complaint: `stepBy: step must be a positive integer, got 0`. */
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

/** Refuses an argument of the wrong type. An iterable in its place means that the call itself was left out. */
export function failType(name: string, parameter: string, expected: string, value: unknown): never {
  const advice = isIterable(value) ? `; write pipe(source, ${name}(…))` : "";
  fail(TypeError, name, parameter, expected, value, advice);
}

export function checkFunction(name: string, parameter: string, value: unknown): void {
  if (typeof value !== "function") failType(name, parameter, "a function", value);
}

function checkNumber(name: string, parameter: string, value: number, expected: string, valid: boolean): void {
  if (typeof value !== "number") failType(name, parameter, expected, value);
  if (!valid) fail(RangeError, name, parameter, expected, value, value > MAX_COUNT ? " (over 2 ** 53 - 1)" : "");
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

function isLimit(value: number): boolean {
  return isCount(value) || value === Infinity;
}

export function checkPositive(name: string, parameter: string, value: number): void {
  checkNumber(name, parameter, value, "a positive integer", isCount(value) && value > 0);
}

export function checkCount(name: string, parameter: string, value: number): void {
  checkNumber(name, parameter, value, "a non-negative integer", isCount(value));
}

/** Checks a count that may be Infinity. */
export function checkLimit(name: string, parameter: string, value: number): void {
  checkNumber(name, parameter, value, "a non-negative integer or Infinity", isLimit(value));
}

/** Checks the count of `take` or `skip`, which drop a fraction as the platform does, and returns it whole. */
export function truncateLimit(name: string, value: number): number {
  const whole = typeof value === "number" && value > -1 ? Math.abs(Math.trunc(value)) : value;
  checkLimit(name, "n", whole);
  return whole;
}

/** Checks a sync iterable. An operation that is used `bare` and gets nothing was called by mistake. */
export function checkSource(name: string, value: unknown, parameter = "source"): void {
  if (isIterable(value)) return;
  const advice = (value as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator]
    ? '; use "stridewise/async"'
    : "";
  fail(TypeError, name, parameter, "iterable", value, advice);
}

/** Catches `collect()` written for `collect`. Every operation without parameters calls it on its source. */
export function checkBare(name: string, source: unknown): void {
  if (source === undefined) fail(TypeError, name, "source", "iterable", source, `; write ${name}, not ${name}()`);
}

export function checkResult<R extends object>(result: R | undefined): R {
  if (typeof result !== "object" || !result) fail(TypeError, "next", "result", "an object", result);
  return result;
}

export function checkAdvanced(name: string, n: number, passed: number): number {
  if (!isCount(passed) || passed > n) fail(TypeError, name, "result", `an integer from 0 to ${n}`, passed);
  return passed;
}

export function checkHint(hint: SizeHint | undefined): SizeHint {
  if (!(hint && isLimit(hint[0]) && isLimit(hint[1]) && hint[0] <= hint[1])) {
    fail(TypeError, "SIZE_HINT", "result", "[lower, upper]", hint);
  }
  return hint;
}
