import { failType } from "../../../core/checks.js";
import { isEnd, type End, type Side } from "../../../core/cursor.js";
import { closeQuietly } from "../../core/closing.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { lastOf } from "../../core/exhaust.js";
import type { SignalLike } from "../../core/signals.js";
import { stage, Stage } from "../../core/stage.js";
import { resume, type Task } from "../../core/task.js";
import type { Awaitable, PassingStage } from "../../core/types.js";
import { Bell, isWait, onWake, type Wait } from "../../core/wait.js";

/**
 * Yields the source's items until `signal` aborts. Then it closes the source and rejects with the signal's reason, also
 * during a pending pull. It listens from the first pull until it ends or is closed.
 *
 * Cost: O(1) for each item. An advance is one advance of the source.
 *
 * @throws TypeError if `signal` is no AbortSignal.
 * @example
 * const controller = new AbortController();
 * const numbers = iter(pipe(rangeFrom(1), withSignal(controller.signal)));
 * await numbers.nth(0); // => 1
 * controller.abort("enough");
 * await numbers.next().catch((reason) => reason); // => "enough"
 * @category Concurrency
 */
export function withSignal(signal: SignalLike): PassingStage {
  if (typeof signal?.addEventListener !== "function" || typeof signal.aborted !== "boolean") {
    failType("withSignal", "signal", "an AbortSignal", signal);
  }
  return stage("withSignal", (source, open) => new WithSignal(open(source), signal));
}

class WithSignal<T> extends Stage<T, T> {
  private state: "new" | "listening" | "done" = "new";
  /** Rung by the source and by the signal. */
  private readonly bell = new Bell();
  private closing: Promise<void> | undefined = undefined;

  constructor(
    protected source: AsyncCursor<T>,
    private readonly signal: SignalLike,
  ) {
    super();
  }

  pull(): Pulled<T> {
    const item = this.ask(() => this.source.pull());
    if (isEnd(item)) this.stopListening();
    return item;
  }

  override *advance(n: number): Task<number> {
    const passed = yield* this.watch(this.source.advance(n));
    if (passed < n) this.stopListening();
    return passed;
  }

  override pullLast(): Task<T | End> {
    return this.watch(lastOf(this.source));
  }

  override bound(side: Side): number {
    // A closed source says "nothing left", which a later stage might take for the end and never see the abort.
    return this.closing ? super.bound(side) : this.source.bound(side);
  }

  override close(): Awaitable<unknown> {
    this.stopListening();
    return this.closing ?? this.source.close();
  }

  private *watch<R>(task: Task<R>): Task<R> {
    let answer;
    while (isWait((answer = this.ask(() => resume(task))))) yield answer;
    return answer;
  }

  private ask<R>(poll: () => R | Wait): R | Wait {
    const { signal } = this;
    if (this.state === "done") return poll();
    if (this.state === "new") signal.addEventListener("abort", this.onAbort);
    this.state = "listening";
    const answer = signal.aborted ? undefined : poll();
    if (signal.aborted) throw signal.reason;
    if (!isWait(answer)) return answer as R;
    onWake(this.bell.ring);
    return this.bell.wait();
  }

  /** It acts a moment later, because the abort may come from a callback of the very source that is to be closed. */
  private readonly onAbort = (): void => {
    void Promise.resolve().then(() => {
      if (this.state === "done") return;
      this.closing = closeQuietly(this.source);
      this.bell.ring();
    });
  };

  private stopListening(): void {
    this.state = "done";
    this.signal.removeEventListener("abort", this.onAbort);
  }
}
