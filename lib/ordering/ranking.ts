import { checkLimit, fail, refuseExtra } from "../core/checks.js";
import type { Side } from "../core/bounds.js";
import { checkFinite } from "../core/exhaust.js";
import { checkRoom } from "../common/buffers/checkRoom.js";
import { HeadHeap, type Head } from "./headHeap.js";
import type { Comparator } from "./order.js";

/** An item in the top `k` so far. Later items have a lower `order`, so in a tie the latest is on top of the heap. */
export interface Ranked<T, K> extends Head<K> {
  readonly item: T;
}

/** Checks `k`. A callback in its place means that the caller left `k` out or swapped the arguments. */
export function checkRankCount(name: string, k: number): void {
  if (typeof k === "function") {
    const spelling = name.endsWith("With") ? `${name}(k, compare)` : `${name.replace(/By$/, "")}By(k, key)`;
    fail(TypeError, name, "k", "a number", k, `; write ${spelling}`);
  }
  checkLimit(name, "k", k);
}

/** Catches `smallest(3, key)`, which would rank by the items themselves. */
export function checkCountAlone(name: string, k: number, more: readonly unknown[]): void {
  checkRankCount(name, k);
  refuseExtra(name, more, `${name}By or ${name}With`);
}

/** Throws if the source is known to be endless, or its first `k` items are known not to fit in an array. */
export function checkRankable(name: string, cursor: { bound(side: Side): number }, k: number): void {
  checkFinite(name, cursor);
  checkRoom(name, cursor, k);
}

export function reversed<T, Order>(compare: (a: T, b: T) => Order): (a: T, b: T) => Order {
  return (a, b) => compare(b, a);
}

/** Keeps the `k` items that a stable sort would put first, in a heap with the last of them on top. `k` is positive. */
export class Ranking<T, K> {
  private readonly heap: HeadHeap<K, Ranked<T, K>>;
  private order = 0;

  constructor(
    private readonly k: number,
    private readonly compare: Comparator<K>,
  ) {
    this.heap = new HeadHeap(reversed(compare));
  }

  offer(key: K, item: T): void {
    const { heap, compare } = this;
    const { heads } = heap;
    if (heads.length < this.k) {
      heap.push({ key, item, order: --this.order });
    } else if (compare(heads[0]!.key, key) > 0) {
      heads[0] = { key, item, order: --this.order };
      heap.sink();
    }
  }

  /** Empties the heap, and returns the items in order. */
  drain(): T[] {
    const { heap } = this;
    const items: T[] = [];
    while (heap.heads.length > 0) {
      items.push(heap.heads[0]!.item);
      heap.pop();
    }
    return items.reverse();
  }
}
