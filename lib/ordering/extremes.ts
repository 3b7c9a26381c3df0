import type { Comparator } from "./order.js";

/** Reverses an order by negating the result, so that `compare` still receives the earlier item first. */
export function negated<T>(compare: Comparator<T>): Comparator<T> {
  return (a, b) => -compare(a, b);
}

/** Keeps the first item in each of two orders. */
export class Extremes<T, K> {
  private items: [least: T, greatest: T] | undefined = undefined;
  private leastKey = undefined as K;
  private greatestKey = undefined as K;

  constructor(
    private readonly rising: Comparator<K>,
    private readonly falling: Comparator<K>,
  ) {}

  offer(key: K, item: T): void {
    const { items, rising, falling } = this;
    if (!items) {
      this.items = [item, item];
      this.leastKey = this.greatestKey = key;
      return;
    }
    if (rising(this.leastKey, key) > 0) {
      items[0] = item;
      this.leastKey = key;
    }
    if (falling(this.greatestKey, key) > 0) {
      items[1] = item;
      this.greatestKey = key;
    }
  }

  result(): [least: T, greatest: T] | undefined {
    return this.items;
  }
}
