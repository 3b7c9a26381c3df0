import { Deque } from "../../common/buffers/deque.js";
import { awaited, type Task } from "./task.js";
import type { Awaitable } from "./types.js";
import { isWait, onWake, type Wait } from "./wait.js";

interface Job {
  readonly poll: () => unknown;
  readonly resolve: (answer: never) => void;
  readonly reject: (error: unknown) => void;
}

/** Answers overlapping calls one at a time, in order. */
export class Queue {
  private readonly jobs = new Deque<Job>();
  private running = false;
  /** While a job lends its turn to a callback, new calls go to `inner` and not behind that job. */
  private lends = false;
  private inner: Queue | undefined = undefined;

  /** Whether a new call would be answered first. */
  isIdle(): boolean {
    return this.lends ? (this.inner?.isIdle() ?? true) : this.jobs.size === 0;
  }

  /** Whether a job is at work this very moment, so that a call can only come from one of its callbacks. */
  isRunning(): boolean {
    return this.running || !!this.inner?.isRunning();
  }

  add<R>(poll: () => R | Wait): Promise<R> {
    return this.lends ? (this.inner ??= new Queue()).add(poll) : this.enqueue(poll);
  }

  /**
   * For the running job: awaits a callback that may make calls of its own. Once it has had to wait, its calls cannot
   * be told from anyone else's. So it keeps the turn only if it has made a call by then, or `always`.
   */
  *lend<R>(callback: () => Awaitable<R>, always = false): Task<R> {
    if (this.inner) return yield* this.inner.lend(callback, always);
    this.lends = true;
    try {
      const answer = callback();
      this.lends = always || !!this.inner;
      return yield* awaited(answer);
    } finally {
      yield* this.takeBack();
    }
  }

  /** Asks the waiting job again, though what it waits for has not come. */
  nudge(): void {
    this.inner?.nudge();
    this.work();
  }

  private enqueue<R>(poll: () => R | Wait): Promise<R> {
    return new Promise((resolve, reject) => {
      this.jobs.push({ poll, resolve, reject });
      if (this.jobs.size === 1) this.work();
    });
  }

  private *takeBack(): Task<void> {
    // Not `add`: an inner job that lends its turn would let that through at once, and this loop would spin.
    while (this.inner?.jobs.size) yield* awaited(this.inner.enqueue(() => undefined));
    this.lends = false;
    this.inner = undefined;
  }

  private readonly work = (): void => {
    if (this.running) return;
    this.running = true;
    for (const { jobs } = this; jobs.size > 0; jobs.shift()) {
      const job = jobs.at(0);
      try {
        const answer = job.poll();
        if (isWait(answer)) {
          onWake(this.work);
          break;
        }
        job.resolve(answer as never);
      } catch (error) {
        job.reject(error);
      }
    }
    this.running = false;
  };
}
