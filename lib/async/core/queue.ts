import { Deque } from "../../common/buffers/deque.js";
import { awaited, type Task } from "./task.js";
import type { Awaitable } from "./types.js";
import { currentTurn, isThenable, isWait, onWake, type Wait } from "./wait.js";

/** What a call does to a handle, or what a callback may do to it. Each level includes the ones before it. */
export type Access = typeof NONE | typeof LOOK | typeof CHANGE;

const NONE = 0;
export const LOOK = 1;
export const CHANGE = 2;

/** Which calls a kind of callback may make on its handle. A call made before the callback returns is always served. */
export interface Terms {
  /** The calls that are served while the callback's promise is pending. */
  readonly always: Access;
  /** Replaces `always` if the callback peeked before it returned. If it changed the handle, every call is served. */
  readonly onceUsed: Access;
}

/** The remaining work of a callback that has returned a promise, thrown, or made calls of its own. */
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
 * Answers overlapping calls one at a time, in order. A job that waits for a callback opens a new line above its own, so
 * that the callback's calls do not wait behind that job. Once the callback has returned its promise, its calls cannot
 * be told from anyone else's. From then on, a call joins the highest line that admits its `Access`.
 */
export class Queue {
  private readonly lines: Line[];
  /**
   * True while a running callback has no line yet. Most callbacks return at once without a call, and never need one.
   */
  private owesLine = false;
  /** The `currentTurn()` of the latest call. */
  private turn = -1;
  /** Whether the code that made the latest call may still be running. Its further calls must keep their place. */
  private isTickOpen = false;
  /** The lines opened while `isTickOpen`, and the access that each will admit once the tick ends. */
  private readonly postponed: [Line, Access][] = [];

  /** @param onSettle Called whenever a call resolves or rejects. */
  constructor(private readonly onSettle?: () => void) {
    this.lines = [new Line(onSettle)];
  }

  /** Whether a new call would be answered first. */
  isIdle(): boolean {
    return this.lineFor(CHANGE).isIdle();
  }

  /** Whether a job is executing right now, in which case a new call can only come from one of its callbacks. */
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

  /** Drops a call that has not begun, if it is the last in its line. Its promise never settles. */
  withdraw(poll: () => unknown): void {
    for (const { jobs } of this.lines) if (jobs.size > 1 && jobs.at(jobs.size - 1).poll === poll) jobs.pop();
  }

  /** Polls the waiting jobs again without waiting for their bells. */
  nudge(): void {
    for (const line of this.lines.slice().reverse()) line.work();
  }

  /** Called before a callback runs, so that `endTick` runs before the code after the callback's first `await`. */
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
  /** The highest access that a call in this line has needed. */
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

  /** Queues a call that has to wait at the front, because its callbacks may have queued other calls meanwhile. */
  private waitFor<R>(poll: () => R | Wait): Promise<R> {
    onWake(this.work);
    return new Promise((resolve, reject) => this.jobs.unshift({ poll, resolve, reject }));
  }
}
