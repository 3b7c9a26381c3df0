import { passOrder } from "./order.js";
import { sortWithKeys } from "./sort.js";

export function sortByKeys<T>(
  name: string,
  items: readonly T[],
  keys: readonly unknown[],
  _limit = Infinity,
): (index: number) => T {
  const inOrder = sortWithKeys(items, keys, passOrder(name));
  return (index) => inOrder[index] as T;
}
