import { checkAveraged } from "../../../common/checks/numeric.js";
import { checkFinite } from "../../../core/exhaust.js";
import type { AsyncCursor } from "../../core/cursor.js";

/** Reads to the end and returns the mean. */
export async function meanOf(cursor: AsyncCursor<unknown>, name: string, what?: string): Promise<number | undefined> {
  checkFinite(name, cursor);
  let total = 0;
  let count = 0;
  await cursor.feed((value) => {
    checkAveraged(name, value, what);
    total += value;
    count++;
    return false;
  });
  return count > 0 ? total / count : undefined;
}
