import type { Comparator } from "./order.js";

/** What a heap needs to know of the next item of one source. */
export interface Head<K> {
  key: K;
  /** The source's position among the sources. The lower one wins a tie. */
  readonly order: number;
}

/**
 * The heads of a merge, with the least at `heads[0]`. It never pulls. If `compare` throws, the order is lost but every
 * head is still in `heads`, so the owner can close their sources.
 */
export class HeadHeap<K, H extends Head<K>> {
  readonly heads: H[] = [];

  constructor(private readonly compare: Comparator<K>) {}

  push(head: H): void {
    const { heads } = this;
    for (let index = heads.push(head) - 1; index > 0;) {
      const parent = (index - 1) >> 1;
      if (!this.precedes(head, heads[parent] as H)) return;
      heads[index] = heads[parent] as H;
      heads[(index = parent)] = head;
    }
  }

  /** Removes the least head. */
  pop(): void {
    const { heads } = this;
    const last = heads.pop() as H;
    if (heads.length === 0) return;
    heads[0] = last;
    this.sink();
  }

  /** Restores the order after the key of `heads[0]` has changed. */
  sink(): void {
    const { heads } = this;
    const size = heads.length;
    let head = heads[0] as H;
    let index = 0;
    // A new key usually belongs near the leaves, so going all the way down and then back up halves the comparisons.
    for (let child = 1; child < size; child = 2 * index + 1) {
      index = child + 1 < size && this.precedes(heads[child + 1] as H, heads[child] as H) ? child + 1 : child;
    }
    while (index > 0 && this.precedes(head, heads[index] as H)) index = (index - 1) >> 1;
    for (; index > 0; index = (index - 1) >> 1) {
      const displaced = heads[index] as H;
      heads[index] = head;
      head = displaced;
    }
    heads[0] = head;
  }

  /** `compare` always receives the earlier source's key first, so that source wins unless the result is positive. */
  private precedes(a: H, b: H): boolean {
    const { compare } = this;
    return a.order < b.order ? !(compare(a.key, b.key) > 0) : compare(b.key, a.key) > 0;
  }
}
