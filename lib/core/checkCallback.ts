import { fail } from "./checks.js";

/** `checkFunction` for a handle and its methods, where advice on how to write a `pipe` would mislead. */
export function checkCallback(name: string, parameter: string, value: unknown): void {
  if (typeof value !== "function") fail(TypeError, name, parameter, "a function", value);
}
