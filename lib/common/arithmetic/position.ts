import { MAX_COUNT } from "../../core/checks.js";

/** Returns a handle's position, or throws if advances have taken it past the safe integers. */
export function checkPosition(position: number): number {
  if (position > MAX_COUNT) throw new RangeError(`position: more than ${MAX_COUNT} items have been taken`);
  return position;
}
