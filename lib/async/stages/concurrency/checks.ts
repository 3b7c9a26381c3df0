import { fail } from "../../../core/checks.js";

/** Checks a limit that must be a positive integer or Infinity. */
export function checkCapacity(name: string, parameter: string, value: number): void {
  if (value === Infinity || (Number.isSafeInteger(value) && value > 0)) return;
  fail(typeof value === "number" ? RangeError : TypeError, name, parameter, "a positive integer or Infinity", value);
}

export function checkDuration(name: string, ms: number): void {
  if (typeof ms === "number" && ms >= 0) return;
  fail(typeof ms === "number" ? RangeError : TypeError, name, "ms", "a number of milliseconds from 0", ms);
}
