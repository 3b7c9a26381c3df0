import { compareNatural, FALLING } from "./order.js";

/** Whether a later value replaces the best so far. It gets the operation's name for its messages. */
export type Beats<K, Answer = boolean> = (challenger: K, best: K, name: string) => Answer;

/** For the least so far. A tie does not replace it, and any value with a place replaces one without. */
export function beatsMin(challenger: unknown, best: unknown, name = "min"): boolean {
  // Any comparison with NaN is false, so the negation lets a number replace it.
  if (typeof challenger === "number" && typeof best === "number")
    return !(challenger >= best) && challenger === challenger;
  if (typeof challenger === "string" && typeof best === "string") return challenger < best;
  if (typeof challenger === "bigint" && typeof best === "bigint") return challenger < best;
  return compareNatural(best, challenger, name) > 0;
}

/** The same for the greatest so far. */
export function beatsMax(challenger: unknown, best: unknown, name = "max"): boolean {
  if (typeof challenger === "number" && typeof best === "number")
    return !(challenger <= best) && challenger === challenger;
  if (typeof challenger === "string" && typeof best === "string") return challenger > best;
  if (typeof challenger === "bigint" && typeof best === "bigint") return challenger > best;
  return compareNatural(best, challenger, name, FALLING) > 0;
}
