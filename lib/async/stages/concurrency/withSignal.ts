import { failType } from "../../../core/checks.js";
import { UPPER, type Side } from "../../../core/bounds.js";
import { closeQuietly } from "../../core/closing.js";
import type { AsyncCursor } from "../../core/cursor.js";
import type { SignalLike } from "../../core/signals.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, PassingStage } from "../../core/types.js";
import { isWait, type Wait } from "../../core/wait.js";
import { paced } from "./paced.js";
import { Interruptible } from "./interruptible.js";

/**
 * Yields the source's items until `signal` aborts. Then it closes the source and rejects with the signal's reason, even
 * during a pending pull. It listens to the signal from the first pull until the pass ends or is closed. If the source
 * never waits, `withSignal` lets the event loop run every few milliseconds, so that a timer can abort the signal.
 *
 * Cost: O(1) for each item. An advance is one advance of the source.
 *
 * @throws TypeError if `signal` is not an AbortSignal.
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
  return stage(
    { name: "withSignal", passesSkips: true },
    (source, open) => new WithSignal(paced(open)(source), signal),
  );
}

class WithSignal<T> extends Interruptible<T> {
  private state: "new" | "listening" | "done" = "new";
  private closing: Promise<void> | undefined = undefined;

  constructor(
    source: AsyncCursor<T>,
    private readonly signal: SignalLike,
  ) {
    super(source);
  }

  override bound(side: Side): number {
    // A closed source has size 0. A later stage could treat that as the end, and never see the abort.
    if (this.closing) return side === UPPER ? Infinity : 0;
    return this.source.bound(side);
  }

  override hintLimit(n: number): void {
    if (!this.closing) this.source.hintLimit(n);
  }

  override close(): Awaitable<unknown> {
    this.disarm();
    return this.closing ?? this.source.close();
  }

  protected ask<R>(poll: () => R | Wait): R | Wait {
    const { signal } = this;
    if (this.state === "done") return poll();
    if (this.state === "new") signal.addEventListener("abort", this.onAbort);
    this.state = "listening";
    const answer = signal.aborted ? undefined : poll();
    if (signal.aborted) throw signal.reason;
    return isWait(answer) ? this.waitForSource() : (answer as R);
  }

  protected disarm(): void {
    this.state = "done";
    this.signal.removeEventListener("abort", this.onAbort);
  }

  /** Waits for a microtask, because the abort may come from a callback of the source that is about to be closed. */
  private readonly onAbort = (): void => {
    void Promise.resolve().then(() => {
      if (this.state === "done") return;
      this.closing = closeQuietly(this.source);
      this.bell.ring();
    });
  };
}
