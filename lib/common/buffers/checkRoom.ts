import type { Side } from "../../core/bounds.js";
import { checkFits } from "../../core/exhaust.js";

/** For what buffers up to `length` items. If no array is that long, the source has to fit in one. */
export function checkRoom(name: string, cursor: { bound(side: Side): number }, length: number): void {
  if (length >= 4294967296) checkFits(name, cursor);
}
