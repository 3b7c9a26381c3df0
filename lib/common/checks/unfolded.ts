import { fail } from "../../core/checks.js";
import type { Nothing } from "../types.js";

/** Tells whether the callback of `unfold` gave a pair or nothing, and refuses anything else. */
export function isUnfolded<P extends readonly [unknown, unknown]>(result: P | Nothing): result is P {
  if (result === undefined || result === null) return false;
  if (!Array.isArray(result) || result.length !== 2) {
    fail(TypeError, "unfold", "f's result", "[item, nextState], null or undefined", result);
  }
  return true;
}
