import { END, isEnd, type End } from "../../core/cursor.js";
import type { Guard } from "../core/cursors/guard.js";
import { LOOK, Unsettled, type Queue, type Terms } from "../core/queue.js";
import { resume, type Task } from "../core/task.js";
import { isWait, type Wait } from "../core/wait.js";
import type { Lookahead } from "./lookahead.js";

/** Its item is still the next one, so no call may take that from under it. */
export const PREDICATE: Terms = { always: LOOK, onceUsed: LOOK };

/** What a run uses of a handle. */
export interface HandleParts<T, E> {
  readonly guard: Guard<T>;
  readonly front: Lookahead<T, E>;
  readonly queue: Queue;
}

/** Takes up to `most` items from a handle, until `predicate` says `endsAt`. It is a lexer's inner loop, and so no task. */
export class Run<T, E> {
  count = 0;
  last: T | End = END;
  /** The item whose answer is awaited. */
  private item: T | undefined = undefined;
  private asking: Task<unknown> | undefined = undefined;
  /** The next item is accepted and not yet taken. That has to wait only if the predicate has taken items itself. */
  private isAccepted = false;

  constructor(
    private readonly handle: HandleParts<T, E>,
    private readonly predicate: (item: T) => unknown,
    private readonly endsAt: boolean,
    private readonly most: number,
    private readonly items?: T[],
  ) {}

  /** Goes on until the run is over, or has to wait. */
  proceed(): Wait | undefined {
    for (; this.count !== this.most; this.count++) {
      const accepted = this.isAccepted || this.acceptsNext();
      if (accepted !== true) return accepted || undefined;
      const taken = this.handle.guard.pull();
      this.isAccepted = isWait(taken);
      if (isWait(taken)) return taken;
      this.last = taken;
    }
    return undefined;
  }

  private acceptsNext(): boolean | Wait {
    let answer;
    if (this.asking === undefined) {
      const { guard, front, queue } = this.handle;
      const item = guard.peek(front, 0);
      if (isWait(item)) return item;
      if (isEnd(item)) return false;
      this.item = item;
      answer = queue.lend(this.predicate, item, PREDICATE);
      if (answer instanceof Unsettled) this.asking = answer.task;
    }
    if (this.asking !== undefined) {
      answer = resume(this.asking);
      if (isWait(answer)) return answer;
      this.asking = undefined;
    }
    if (!answer !== this.endsAt) return false;
    this.items?.push(this.item as T);
    return true;
  }
}
