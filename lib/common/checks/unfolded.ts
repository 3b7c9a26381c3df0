import { fail } from "../../core/checks.js";
import type { Nothing } from "../types.js";

/** Returns true if the callback of `unfold` returned a pair, and false if it returned nothing. Otherwise throws. */
export function isUnfolded<P extends readonly [unknown, unknown]>(result: P | Nothing): result is P {
  if (result === undefined || result === null) return false;
  if (!Array.isArray(result) || result.length !== 2) {
    fail(TypeError, "unfold", "f's result", "[item, nextState], null or undefined", result);
  }
  return true;
}
