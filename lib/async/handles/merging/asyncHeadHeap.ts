import { HeadHeap, type Head } from "../../../ordering/headHeap.js";
import { awaited, type Task } from "../../core/task.js";
import type { AsyncComparator } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";

/**
 * A heap whose comparator may answer with a promise. A change that meets one is broken off and, when the answer is
 * there, made again, with the answers so far replayed. So each comparison is still one call.
 */
export class AsyncHeadHeap<K, H extends Head<K>> {
  readonly heads: H[];
  private readonly heap: HeadHeap<K, H>;
  private readonly answers: number[] = [];
  private asked = 0;
  private pending: PromiseLike<number> | undefined = undefined;

  constructor(compare: AsyncComparator<K>) {
    this.heap = new HeadHeap((a, b) => {
      if (this.asked === this.answers.length) {
        const order = compare(a, b);
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- No failure: `change` catches it.
        if (isThenable(order)) throw (this.pending = order);
        this.answers.push(order);
      }
      return this.answers[this.asked++]!;
    });
    this.heads = this.heap.heads;
  }

  push(head: H): Task<void> {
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

  *pop(): Task<void> {
    const last = this.heads.pop()!;
    if (this.heads.length === 0) return;
    this.heads[0] = last;
    yield* this.sink();
  }

  /** Sinking compares first and moves afterwards, so a broken-off try has changed nothing. */
  sink(): Task<void> {
    return this.change(() => this.heap.sink());
  }

  private *change(attempt: () => void): Task<void> {
    for (this.answers.length = 0; ; this.answers.push(yield* awaited(this.pending))) {
      this.asked = 0;
      this.pending = undefined as PromiseLike<number> | undefined;
      try {
        attempt();
        return;
      } catch (error) {
        if (!this.pending) throw error;
      }
    }
  }
}
