import { END, isEnd, type End } from "../../core/cursor.js";
import type { Guard } from "../core/cursors/guard.js";
import { LOOK, Unsettled, type Queue, type Terms } from "../core/queue.js";
import { resume, type Task } from "../core/task.js";
import { isWait, type Wait } from "../core/wait.js";
import type { Lookahead } from "./lookahead.js";

/** A predicate's item is still the handle's next item, so calls may only peek while the predicate is pending. */
export const PREDICATE: Terms = { always: LOOK, onceUsed: LOOK };

/** The parts of a handle that a `Run` uses. */
export interface HandleParts<T, E> {
  readonly guard: Guard<T>;
  readonly front: Lookahead<T, E>;
  readonly queue: Queue;
}

/**
 * Takes up to `most` items from a handle, until the truthiness of `predicate`'s result equals `endsAt`. It is a lexer's
 * inner loop, so it avoids the cost of a task.
 */
export class Run<T, E> {
  count = 0;
  last: T | End = END;
  /** The item whose predicate is pending. */
  private item: T | undefined = undefined;
  private asking: Task<unknown> | undefined = undefined;
  /** The next item is accepted but not yet taken. Taking it can wait only if the predicate took items itself. */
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
