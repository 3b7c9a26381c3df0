import { beatsMax, beatsMin } from "../../../common/ordering/extremes.js";
import { checkFinite } from "../../../core/exhaust.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { each } from "../../core/feeding.js";

/** Reads to the end, and returns the first items with the least and the greatest key in natural order. */
export async function extremesOf<T>(
  cursor: AsyncCursor<T>,
  name: string,
  key: (item: T) => unknown,
): Promise<[T, T] | undefined> {
  checkFinite(name, cursor);
  let extremes: [T, T] | undefined;
  let leastKey: unknown;
  let greatestKey: unknown;
  await each(cursor, key, (itemKey, item) => {
    const isFirst = !extremes;
    extremes ??= [item, item];
    if (isFirst || beatsMin(itemKey, leastKey, name)) {
      extremes[0] = item;
      leastKey = itemKey;
    }
    if (isFirst || beatsMax(itemKey, greatestKey, name)) {
      extremes[1] = item;
      greatestKey = itemKey;
    }
  });
  return extremes;
}
