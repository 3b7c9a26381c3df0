import { fail, isIterable } from "./checks.js";

/** `checkFunction` for a source, a handle or a method, where advice on how to write a `pipe` would mislead. */
export function checkCallback(name: string, parameter: string, value: unknown): void {
  if (typeof value !== "function") fail(TypeError, name, parameter, "a function", value);
}

/** Goes before the check of a source's count, for the same reason. */
export function checkNumber(name: string, parameter: string, value: unknown): void {
  if (typeof value !== "number") fail(TypeError, name, parameter, "a number", value);
}

/** Catches `sorted(compare)`, and names the operation that takes the callback. */
export function refuseCallback(name: string, source: unknown, instead: string): void {
  if (typeof source === "function" && !isIterable(source) && !(Symbol.asyncIterator in source))
    fail(TypeError, name, "source", "iterable", source, `; for a callback, use ${instead}`);
}
