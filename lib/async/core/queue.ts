import { Deque } from "../../common/buffers/deque.js";
import { awaited, type Task } from "./task.js";
import type { Awaitable } from "./types.js";
import { currentTurn, isThenable, isWait, onWake, type Wait } from "./wait.js";

/** What a call does to a handle, or what a callback may do to it. Each includes the one before. */
export type Access = typeof NONE | typeof LOOK | typeof CHANGE;

const NONE = 0;
export const LOOK = 1;
export const CHANGE = 2;

/** What a kind of callback is lent. A call that it makes before it returns is always served. */
export interface Terms {
  /** The calls that are served while its promise is pending. */
  readonly always: Access;
  /** The same, once it has made a call before returning. */
  readonly onceUsed: Access;
}

/** What is left of a callback that has returned a promise, thrown, or made calls of its own. */
export class Unsettled<R> {
  constructor(readonly task: Task<R>) {}
}

const RESOLVED = /* @__PURE__ */ Promise.resolve();

interface Job {
  readonly poll: () => unknown;
  readonly resolve: (answer: never) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Answers overlapping calls one at a time, in order. A job that waits for a callback opens a line above its own, for the
 * calls that the callback may need answered. Who made a call cannot be known once the callback has returned its promise,
 * so from then on a call is placed by what it does: in the highest line that admits its kind.
 */
export class Queue {
  private readonly lines: Line[];
  /** A callback is running, and has no line yet. Most return at once and make no call, and so never need one. */
  private owesLine = false;
  /** The turn in which the latest call was made. */
  private turn = -1;
  /** Whether the code that made that call may still be running, and so make more, which must keep their place. */
  private isTickOpen = false;
  /** The lines that were opened meanwhile, and what each is to admit afterwards. */
  private readonly postponed: [Line, Access][] = [];

  /** @param onSettle Told whenever a call is answered, or fails. */
  constructor(private readonly onSettle?: () => void) {
    this.lines = [new Line(onSettle)];
  }

  /** Whether a new call would be answered first. */
  isIdle(): boolean {
    return this.lineFor(CHANGE).isIdle();
  }

  /** Whether a job is at work this very moment, so that a call can only come from one of its callbacks. */
  isRunning(): boolean {
    return this.lines.some((line) => line.running);
  }

  add<R>(poll: () => R | Wait, access: Access = CHANGE): Promise<R> {
    const line = this.lineFor(access);
    this.turn = currentTurn();
    if (access > line.used) line.used = access;
    return line.add(poll);
  }

  /** For the running job: runs a callback that may make calls of its own. */
  lend<T, R>(callback: (argument: T) => Awaitable<R>, argument: T, terms: Terms): R | Unsettled<R> {
    const depth = this.lines.length;
    const isEarly = this.isInTickOfCall();
    this.owesLine = true;
    try {
      const answer = callback(argument);
      if (this.owesLine && !isThenable(answer)) {
        this.owesLine = false;
        return answer;
      }
      const line = this.lineAt(depth);
      const admits = line.used === NONE ? terms.always : line.used === LOOK ? terms.onceUsed : CHANGE;
      line.admits = isEarly ? NONE : admits;
      if (isEarly) this.postponed.push([line, admits]);
      return new Unsettled(this.closeLine(line, awaited(answer)));
    } catch (error) {
      const line = this.lineAt(depth);
      line.admits = NONE;
      return new Unsettled(this.closeLine(line, failed(error)));
    }
  }

  /** Drops a call that has not begun, if no other has come after it. Its promise never settles. */
  withdraw(poll: () => unknown): void {
    for (const { jobs } of this.lines) if (jobs.size > 1 && jobs.at(jobs.size - 1).poll === poll) jobs.pop();
  }

  /** Asks the waiting jobs again, though what they wait for has not come. */
  nudge(): void {
    for (const line of this.lines.slice().reverse()) line.work();
  }

  /** Asked before a callback runs, so that `endTick` comes before whatever follows that callback's first `await`. */
  private isInTickOfCall(): boolean {
    if (this.turn !== currentTurn()) return false;
    if (!this.isTickOpen) void RESOLVED.then(this.endTick);
    return (this.isTickOpen = true);
  }

  private readonly endTick = (): void => {
    this.isTickOpen = false;
    if (this.postponed.length > 0) for (const [line, admits] of this.postponed.splice(0)) line.admits = admits;
  };

  /** Waits for a callback's outcome, and then for the calls that it has made. */
  private *closeLine<R>(line: Line, outcome: Task<R>): Task<R> {
    try {
      return yield* outcome;
    } finally {
      while (line.jobs.size > 0) yield* awaited(line.add(() => undefined));
      this.lines.pop();
    }
  }

  private lineAt(depth: number): Line {
    this.owesLine = false;
    return (this.lines[depth] ??= new Line(this.onSettle));
  }

  private lineFor(access: Access): Line {
    const { lines } = this;
    if (this.owesLine) return this.lineAt(lines.length);
    let index = lines.length - 1;
    while (lines[index]!.admits < access) index--;
    return lines[index]!;
  }
}

// eslint-disable-next-line require-yield -- It is a task that has nothing to wait for.
function* failed(error: unknown): Task<never> {
  throw error;
}

class Line {
  readonly jobs = new Deque<Job>();
  admits: Access = CHANGE;
  /** The most that a call in this line has asked for. */
  used: Access = NONE;
  running = false;

  constructor(private readonly onSettle: (() => void) | undefined) {}

  isIdle(): boolean {
    return !this.running && this.jobs.size === 0;
  }

  /** Most calls are answered at once, and need no job. */
  add<R>(poll: () => R | Wait): Promise<R> {
    if (!this.isIdle()) return new Promise((resolve, reject) => this.jobs.push({ poll, resolve, reject }));
    let outcome: Promise<R>;
    this.running = true;
    try {
      const answer = poll();
      if (isWait(answer)) return this.waitFor(poll);
      outcome = Promise.resolve(answer);
    } catch (error) {
      outcome = Promise.reject(error as Error);
    } finally {
      this.running = false;
    }
    this.onSettle?.();
    if (this.jobs.size > 0) this.work();
    return outcome;
  }

  readonly work = (): void => {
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
      this.onSettle?.();
    }
    this.running = false;
  };

  /** For a call that came first, but whose callbacks may have added others since. */
  private waitFor<R>(poll: () => R | Wait): Promise<R> {
    onWake(this.work);
    return new Promise((resolve, reject) => this.jobs.unshift({ poll, resolve, reject }));
  }
}
