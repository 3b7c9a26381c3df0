import type { Side } from "../../core/bounds.js";
import { checkFits } from "../../core/exhaust.js";

/** For a step that buffers up to `length` items. If `length` is too long for an array, the source must fit in one. */
export function checkRoom(name: string, cursor: { bound(side: Side): number }, length: number): void {
  if (length >= 4294967296) checkFits(name, cursor);
}
