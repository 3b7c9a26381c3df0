import { checkLimit, fail, refuseExtra } from "../core/checks.js";
import type { Side } from "../core/bounds.js";
import { checkFinite } from "../core/exhaust.js";
import { checkRoom } from "../common/buffers/checkRoom.js";
import { HeadHeap, type Head } from "./headHeap.js";
import type { Comparator } from "./order.js";

/** An item that is among the first so far. Its `order` falls with each arrival, so of equals the latest is on top. */
export interface Ranked<T, K> extends Head<K> {
  readonly item: T;
}

/** Checks `k`, in whose place a callback means that it was left out or put last. */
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

/** Refuses a source whose first `k` in any order could never be given. */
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

  /** Gives up the items, in order. */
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
