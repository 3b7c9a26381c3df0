import { HeadHeap, type Head } from "../../../ordering/headHeap.js";
import { awaited, type Task } from "../../core/task.js";
import type { AsyncComparator } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";

/**
 * The rest of a change to the heap, for `yield*`: a task if a comparison returned a promise, and otherwise `NO_REST`.
 */
export type Rest = Task<void> | typeof NO_REST;

export const NO_REST: readonly never[] = [];

/**
 * A heap whose comparator may return a promise. A change is abandoned at such a comparison, and is run again once the
 * promise resolves. The earlier results are replayed, so each comparison is still one call.
 */
export class AsyncHeadHeap<K, H extends Head<K>> {
  readonly heads: H[];
  private readonly heap: HeadHeap<K, H>;
  private readonly answers: number[] = [];
  /** How many of `answers` belong to the current change. */
  private known = 0;
  private asked = 0;
  private pending: PromiseLike<number> | undefined = undefined;

  constructor(compare: AsyncComparator<K>) {
    this.heap = new HeadHeap((a, b) => {
      if (this.asked === this.known) {
        const order = compare(a, b);
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- No failure: `tries` catches it.
        if (isThenable(order)) throw (this.pending = order);
        this.answers[this.known++] = order;
      }
      return this.answers[this.asked++]!;
    });
    this.heads = this.heap.heads;
  }

  push(head: H): Rest {
    const { heads, heap } = this;
    const { length } = heads;
    // A push swaps as it compares, so each try starts from the same path to the root.
    const path = new Map<number, H>();
    for (let index = length; index > 0;) path.set((index = (index - 1) >> 1), heads[index]!);
    return this.change(() => {
      heads.length = length;
      for (const [index, parent] of path) heads[index] = parent;
      heap.push(head);
    });
  }

  pop(): Rest {
    const last = this.heads.pop()!;
    if (this.heads.length === 0) return NO_REST;
    this.heads[0] = last;
    return this.sink();
  }

  /** Sinking compares first and moves afterwards, so an abandoned try has changed nothing. */
  sink(): Rest {
    return this.change(() => this.heap.sink());
  }

  private change(attempt: () => void): Rest {
    this.known = 0;
    return this.tries(attempt) ? NO_REST : this.retry(attempt);
  }

  private *retry(attempt: () => void): Task<void> {
    do this.answers[this.known++] = yield* awaited(this.pending!);
    while (!this.tries(attempt));
  }

  /** Returns true if the change is complete, and false if a comparison returned a promise. */
  private tries(attempt: () => void): boolean {
    this.asked = 0;
    this.pending = undefined as PromiseLike<number> | undefined;
    try {
      attempt();
      return true;
    } catch (error) {
      if (!this.pending) throw error;
      return false;
    }
  }
}
