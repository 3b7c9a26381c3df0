import { isUnordered } from "./order.js";

/** Whether a later value replaces the least so far. A tie does not, and any ordered value replaces an unordered one. */
export function beatsMin(challenger: unknown, best: unknown): boolean {
  return (challenger as number) < (best as number) || (isUnordered(best) && !isUnordered(challenger));
}

/** The same for the greatest so far. */
export function beatsMax(challenger: unknown, best: unknown): boolean {
  return (challenger as number) > (best as number) || (isUnordered(best) && !isUnordered(challenger));
}
