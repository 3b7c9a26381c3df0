import { Deque } from "../../../common/buffers/deque.js";
import { inOrder, type Lane } from "../../../ordering/lanes.js";
import { LaneSizes } from "../../../ordering/laneSizes.js";
import type { Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { checkFits } from "../../../core/exhaust.js";
import { EFFECTS, type Trait } from "../../../core/traits.js";
import { closeNested } from "../../core/closing.js";
import { EMPTY, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import { open, type Open } from "../../core/pipeline.js";
import { checkSource } from "../../core/sourceChecks.js";
import { StageCursor } from "../../core/stage.js";
import { polled, resume, type Task } from "../../core/task.js";
import type { AsyncComparator, Awaitable, Source } from "../../core/types.js";
import { unreachedIn, type AsyncUnreached } from "../../core/unreached.js";
import { isWait, Slot, type Wait } from "../../core/wait.js";
import { AsyncHeadHeap, NO_REST, type Rest } from "./asyncHeadHeap.js";

/**
 * Merges the sorted sources that `parts` yields. Between steps, the lane at the top of the heap is the one that yielded
 * the last item, and has not been pulled again. Every other lane in the heap holds an item.
 */
export abstract class SortedMerge<T, K, S extends AsyncCursor<T>> extends StageCursor<Source<T>, T> {
  protected heap: AsyncHeadHeap<K, Lane<T, K, S>>;
  /** Lanes that are open, but hold no item and are not in the heap. */
  protected readonly waiting = new Deque<Lane<T, K, S>>();
  protected added = 0;
  protected readonly sizes = new LaneSizes();
  protected gathered = false;
  private started = false;
  private readonly awaitedKey = new Slot<K>();
  private admitting: Task<AsyncCursor<T> | undefined> | undefined = undefined;
  protected source: AsyncCursor<Source<T>>;
  private readonly unreached: AsyncUnreached;

  /** @param key Without it, `K` is `T`. */
  constructor(
    private readonly name: string,
    parts: Source<Source<T>>,
    compare: AsyncComparator<K>,
    private readonly key?: (item: T) => Awaitable<K>,
    private readonly openPart: Open = open,
  ) {
    super();
    this.source = openPart(parts);
    this.unreached = unreachedIn(parts);
    this.heap = new AsyncHeadHeap(compare);
  }

  /** Converts a source's cursor into the cursor that its lane reads. */
  protected abstract adopt(cursor: AsyncCursor<T>): S;

  add(cursor: AsyncCursor<T>): void {
    this.waiting.push({ source: this.adopt(cursor), order: this.added++, item: END as T, key: END as K });
    this.sizes.reset();
  }

  /** Opens each part that `source` can yield without waiting. */
  gather(): End | Wait {
    const { name, source } = this;
    if (!this.started) checkFits(name, source);
    this.started = true;
    while (!this.gathered) {
      const part = source.pull();
      if (isWait(part)) return part;
      if (isEnd(part)) break;
      checkSource(name, part, `sources[${this.unreached.front++}]`);
      this.add(this.openPart(part));
    }
    this.gathered = true;
    return END;
  }

  gatherAll(): Task<unknown> {
    return polled(() => this.gather());
  }

  pull(): Pulled<T> {
    const only = this.moveOn();
    if (isWait(only)) return only;
    return only ? only.pull() : this.heap.heads[0]!.item;
  }

  override *advance(n: number): Task<number> {
    for (let passed = 0; passed < n; passed++) {
      let only;
      while (isWait((only = this.moveOn()))) yield only;
      if (only) return passed + (yield* only.advance(n - passed));
    }
    return n;
  }

  override bound(side: Side): number {
    if (!this.gathered) return super.bound(side);
    return this.sizes.bound(this.heap.heads, this.waiting, side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS ? this.lanes().some((lane) => lane.source.has(trait)) : super.has(trait);
  }

  override close(): Promise<void> {
    return closeNested(
      [...inOrder(this.lanes()).map((lane) => lane.source), ...this.unreached.takeOpen()],
      this.source,
    );
  }

  protected lanes(): Lane<T, K, S>[] {
    return [...new Set(this.heap.heads.concat(this.waiting.slice()))];
  }

  /** Brings the next item to the top of the heap, or else returns the only source left, to be read directly. */
  private moveOn(): AsyncCursor<T> | undefined | Wait {
    if (this.admitting === undefined) {
      const gathered = this.gathered || this.gather();
      if (isWait(gathered)) return gathered;
      const { heap, waiting } = this;
      const top = heap.heads[0];
      if (waiting.size === 0 && heap.heads.length < 2) return top?.source ?? EMPTY;
      const filled = top && this.fill(top);
      if (isWait(filled)) return filled;
      const rest = !top ? NO_REST : filled ? heap.sink() : heap.pop();
      if (rest === NO_REST && waiting.size === 0) return undefined;
      this.admitting = this.admit(rest);
    }
    const only = resume(this.admitting);
    if (!isWait(only)) this.admitting = undefined;
    return only;
  }

  /** The rare part of `moveOn`: it finishes a change to the heap, and adds the waiting lanes. */
  private *admit(rest: Rest): Task<AsyncCursor<T> | undefined> {
    const { heap, waiting } = this;
    yield* rest;
    // A lane leaves `waiting` only once it is in the heap, so that `close` finds it at any time.
    for (; waiting.size > 0; waiting.shift()) {
      const lane = waiting.at(0);
      if (waiting.size === 1 && heap.heads.length === 0) {
        heap.heads.push(waiting.shift());
        return lane.source;
      }
      if (yield* polled(() => this.fill(lane))) yield* heap.push(lane);
    }
    return undefined;
  }

  /** Pulls a lane's next item and computes its key. Returns false if the lane has ended. */
  private fill(lane: Lane<T, K, S>): boolean | Wait {
    const { key, awaitedKey } = this;
    let itemKey: unknown;
    if (awaitedKey.isBusy()) itemKey = awaitedKey.take();
    else {
      this.sizes.touch(lane);
      const item = lane.source.pull();
      if (isWait(item)) return item;
      if (isEnd(item)) return false;
      lane.item = item;
      itemKey = key ? awaitedKey.put(key(item)) : item;
    }
    if (isWait(itemKey)) return itemKey;
    lane.key = itemKey as K;
    return true;
  }
}
