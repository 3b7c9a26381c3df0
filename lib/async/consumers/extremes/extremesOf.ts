import { Extremes } from "../../../ordering/extremes.js";
import { FALLING, passOrder } from "../../../ordering/order.js";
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
  const extremes = new Extremes<T, unknown>(passOrder(name), passOrder(name, FALLING));
  await each(cursor, key, (itemKey, item) => extremes.offer(itemKey, item));
  return extremes.result();
}
