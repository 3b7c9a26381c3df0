import { compareNatural, FALLING } from "./order.js";

/** Whether a later value replaces the best so far. It gets the operation's name for its messages. */
export type Beats<K, Answer = boolean> = (challenger: K, best: K, name: string) => Answer;

/** For the least so far. A tie does not replace it, and any value with a place replaces one without. */
export function beatsMin(challenger: unknown, best: unknown, name = "min"): boolean {
  if (typeof challenger === "number" && typeof best === "number")
    return challenger < best || (best !== best && challenger === challenger);
  if (typeof challenger === "string" && typeof best === "string") return challenger < best;
  return compareNatural(best, challenger, name) > 0;
}

/** The same for the greatest so far. */
export function beatsMax(challenger: unknown, best: unknown, name = "max"): boolean {
  if (typeof challenger === "number" && typeof best === "number")
    return challenger > best || (best !== best && challenger === challenger);
  if (typeof challenger === "string" && typeof best === "string") return challenger > best;
  return compareNatural(best, challenger, name, FALLING) > 0;
}
