import { Deque } from "../../common/buffers/deque.js";
import { HeadHeap } from "../../ordering/headHeap.js";
import { inOrder, type Lane } from "../../ordering/lanes.js";
import { LaneSizes } from "../../ordering/laneSizes.js";
import type { Comparator } from "../../ordering/order.js";
import { closeAll } from "../../core/closing.js";
import type { Side } from "../../core/bounds.js";
import { Cursor, END, isEnd, type End } from "../../core/cursor.js";
import { EMPTY } from "../../core/cursors/arrayCursor.js";
import { EFFECTS, type Trait } from "../../core/traits.js";

/**
 * Merges sorted cursors. Between steps, the lane at the top of the heap is the one that yielded the last item, and has
 * not been pulled since. Every other lane in the heap holds an item.
 */
export class Merge<T, K, S extends Cursor<T> = Cursor<T>> extends Cursor<T> {
  protected heap: HeadHeap<K, Lane<T, K, S>>;
  /** Lanes that are open, but hold no item and are not in the heap. */
  protected readonly waiting = new Deque<Lane<T, K, S>>();
  /** False when the next step must call `admit`. */
  protected settled = false;
  protected added = 0;
  protected readonly sizes = new LaneSizes();

  /** @param key Without it, `K` is `T`. */
  constructor(
    compare: Comparator<K>,
    private readonly key?: (item: T) => K,
  ) {
    super();
    this.heap = new HeadHeap(compare);
  }

  add(source: S): void {
    this.waiting.push({ source, order: this.added++, item: END as T, key: END as K });
    this.sizes.reset();
    this.settled = false;
  }

  pull(): T | End {
    const only = this.step();
    return only ? only.pull() : (this.heap.heads[0] as Lane<T, K, S>).item;
  }

  override advance(n: number): number {
    for (let passed = 0; passed < n; passed++) {
      const only = this.step();
      if (only) return passed + only.advance(n - passed);
    }
    return n;
  }

  override bound(side: Side): number {
    return this.sizes.bound(this.heap.heads, this.waiting, side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS ? this.lanes().some((lane) => lane.source.has(trait)) : super.has(trait);
  }

  override close(): void {
    closeAll(inOrder(this.lanes()).map((lane) => lane.source));
  }

  protected lanes(): Lane<T, K, S>[] {
    return this.heap.heads.concat(this.waiting.slice());
  }

  /** A `step` that also brings the waiting lanes into the heap. */
  protected admit(): Cursor<T> | undefined {
    const { heap, waiting } = this;
    this.settled = true;
    if (heap.heads.length > 0) this.renewTop();
    while (waiting.size > 0) {
      const isOnly = waiting.size === 1 && heap.heads.length === 0;
      // The lane stays in `waiting` while `fill` may throw, so that `close` finds it.
      const isLive = isOnly || this.fill(waiting.at(0));
      const lane = waiting.shift();
      if (isLive) heap.push(lane);
      if (isOnly) return lane.source;
    }
    return heap.heads.length > 0 ? undefined : EMPTY;
  }

  /** Brings the next item to the top of the heap, or else returns the only source left, to be read directly. */
  private step(): Cursor<T> | undefined {
    if (!this.settled) return this.admit();
    const { heads } = this.heap;
    if (heads.length < 2) return heads[0]?.source ?? EMPTY;
    this.renewTop();
    return undefined;
  }

  private renewTop(): void {
    const { heap } = this;
    if (this.fill(heap.heads[0] as Lane<T, K, S>)) heap.sink();
    else heap.pop();
  }

  private fill(lane: Lane<T, K, S>): boolean {
    const { key } = this;
    this.sizes.touch(lane);
    const item = lane.source.pull();
    if (isEnd(item)) return false;
    lane.item = item;
    lane.key = key ? key(item) : (item as unknown as K);
    return true;
  }
}
