import { END, type End } from "../../core/cursor.js";
import { toResult } from "../../core/reader.js";
import { SKIPS } from "../../core/traits.js";
import type { Guard } from "../core/cursors/guard.js";
import type { Queue } from "../core/queue.js";
import { Reader } from "../core/reader.js";
import { isWait, type Wait } from "../core/wait.js";
import { Lookahead } from "./lookahead.js";

/**
 * Takes items from a handle for one pass, which may be closed while a pull is pending. Each pull peeks first, so an
 * item that comes too late stays in the handle. An error that comes too late is thrown by the handle's next call.
 */
export class Loan<T> {
  private readonly guard: Guard<T>;
  private readonly queue: Queue;
  private isPeeking = false;
  /** Puts the last item or error back into the handle. Cleared once the pass has received it. */
  private undo: ((other: End) => void) | undefined = undefined;
  private isOver = false;

  constructor(handle: Reader<T>) {
    ({ guard: this.guard, queue: this.queue } = Reader.partsOf(handle));
  }

  readonly next = (): Promise<IteratorResult<T>> => this.queue.add(this.poll);

  /** Whether an advance of the handle does more than pull. */
  skips(): boolean {
    const { cursor } = this.guard;
    return cursor instanceof Lookahead ? cursor.skips() : cursor.has(SKIPS);
  }

  /** Called when the pass has received the last item or error. */
  confirm(): void {
    this.undo = undefined;
  }

  end(): void {
    const { undo } = this;
    this.isOver = true;
    this.confirm();
    if (undo) void this.queue.add(() => undo(END));
    // A loop that keeps timing out on a silent source must not leave a call in the queue each time.
    else if (!this.isPeeking) this.queue.withdraw(this.poll);
  }

  private readonly poll = (): IteratorResult<T> | Wait => {
    const { guard } = this;
    if (this.isOver && !this.isPeeking) return toResult<T>(END);
    try {
      const outcome = guard.peek(this.front(), 0);
      this.isPeeking = isWait(outcome);
      if (isWait(outcome)) return outcome;
    } catch (error) {
      this.isPeeking = false;
      this.undo = () => (guard.unheard = { error });
      if (this.isOver) this.undo(END);
      throw error;
    }
    const front = this.front();
    if (this.isOver || front.held.size === 0) return toResult<T>(END);
    const item = front.itemOf(front.held.at(0));
    this.undo = front.takeOnTrial();
    return toResult(item);
  };

  /** Wraps the cursor of a handle from `iter` or `tee` in a `Lookahead` when it is first lent, so that it can peek. */
  private front(): Lookahead<T> {
    const { guard } = this;
    return guard.cursor instanceof Lookahead
      ? (guard.cursor as Lookahead<T>)
      : (guard.cursor = new Lookahead(guard.cursor));
  }
}
