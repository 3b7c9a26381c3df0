import { SIZE_HINT, type SizeHint } from "../protocol.js";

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
  return typeof value === "string" ? `"${value}"` : typeof value === "bigint" ? `${value}n` : String(value);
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
  fail(
    TypeError,
    name,
    parameter,
    expected,
    value,
    isIterable(value) ? `; write pipe(source, ${name}(${parameter}))` : "",
  );
}

export function checkFunction(name: string, parameter: string, value: unknown): void {
  if (typeof value !== "function") failType(name, parameter, "a function", value);
}

function isLimit(value: number): boolean {
  return value === Infinity || (Number.isSafeInteger(value) && value >= 0);
}

/** Checks a count that may be Infinity, and returns it. */
export function checkLimit(
  name: string,
  parameter: string,
  value: number,
  expected = `an integer from 0 to ${MAX_COUNT}`,
): number {
  if (typeof value !== "number") failType(name, parameter, expected, value);
  if (!isLimit(value)) fail(RangeError, name, parameter, expected, value);
  return value;
}

export function checkCount(name: string, parameter: string, value: number): void {
  if (checkLimit(name, parameter, value) === Infinity)
    fail(RangeError, name, parameter, `an integer from 0 to ${MAX_COUNT}`, value);
}

export function checkPositive(name: string, parameter: string, value: number): void {
  const expected =
    Number.isInteger(value) && value > MAX_COUNT ? "a positive integer under 2 ** 53" : "a positive integer";
  checkLimit(name, parameter, value, expected);
  if (value === Infinity || !value) fail(RangeError, name, parameter, expected, value);
}

/** Checks the count of `take` or `skip`, which drop a fraction as the platform does, and returns it whole. */
export function truncateLimit(name: string, value: number): number {
  // Adding zero turns the -0 of a small negative fraction into 0.
  return checkLimit(name, "n", typeof value === "number" ? Math.trunc(value) + 0 : value);
}

/** @param isBare Whether the operation has no parameters. If it then gets nothing, it was called by mistake. */
export function checkSource(name: string, value: unknown, parameter = "source", isBare?: boolean): void {
  if (isIterable(value)) return;
  const isAsync = (value as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator];
  const advice = isAsync
    ? '; use "stridewise/async"'
    : isBare && value === undefined
      ? `; write ${name}, not ${name}()`
      : "";
  fail(TypeError, name, parameter, "iterable", value, advice);
}

/** Catches `collect()` written for `collect`, and leaves any other source to the caller's check. */
export function checkBare(name: string, source: unknown): void {
  if (source === undefined) checkSource(name, source, "source", true);
}

export function checkResult<R extends object>(result: R | undefined): R {
  if (Object(result) !== result) fail(TypeError, "next", "result", "an object", result);
  return result as R;
}

/** Checks a count that a source has given. */
export function checkAdvanced(name: string, most: number, count: number): number {
  if (!(isLimit(count) && count <= most)) fail(TypeError, name, "result", `an integer from 0 to ${most}`, count);
  return count;
}

/** Checks one bound of a source's hint and returns it. */
export function checkHint(hint: SizeHint | undefined, upper: boolean): number {
  const size = hint?.[upper ? 1 : 0] as number;
  if (!(isLimit(size) && size <= (hint as SizeHint)[1])) {
    fail(TypeError, SIZE_HINT.description as string, "result", "[lower, upper]", hint);
  }
  return size;
}
