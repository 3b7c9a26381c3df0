import { canGenerateCode } from "./program.js";

let isOn = false;

/** Turns compiling on without trying whether it is allowed: that waits for the first hot pipeline. */
export function startCompiling(): void {
  isOn = true;
}

/**
 * Turns the compiling of hot pipelines on or off for the whole program, and returns whether it is now on.
 *
 * Cost: O(1).
 *
 * @example
 * autoCompile(false); // => false
 * autoCompile(true); // => true
 * @category Composing
 */
export function autoCompile(enabled: boolean): boolean {
  isOn = enabled && canGenerateCode();
  return isOn;
}
