import type { Fetching, Pager, Wanted } from "../../../paging/pager.js";
import type { Side } from "../../../core/bounds.js";
import type { End } from "../../../core/cursor.js";
import type { AsyncCursor, Tail } from "../../core/cursor.js";
import type { Signal } from "../../core/signals.js";
import { LAST } from "../../core/tail.js";
import type { Task } from "../../core/task.js";
import type { Awaitable } from "../../core/types.js";
import { Fetched } from "./fetched.js";

/** Reads a `Pager`, and awaits the fetches that it requests. */
export class Paged<T> extends Fetched<T> {
  constructor(
    private readonly pager: Pager<Awaitable<T>>,
    private readonly fetch: (wanted: Wanted, signal: Signal) => unknown,
  ) {
    super();
  }

  protected canTake(): boolean {
    return this.pager.canTake();
  }

  protected prepareTake(): Task<unknown> {
    return this.run(this.pager.prepareTake());
  }

  protected take(): Awaitable<T | End> {
    return this.pager.take();
  }

  override *advance(n: number, uncounted?: boolean): Task<number> {
    const { pager } = this;
    if (!pager.canPass(n, false, uncounted)) yield* this.run(pager.preparePass(n, uncounted));
    return pager.pass(n);
  }

  override bound(side: Side): number {
    return this.pager.bound(side);
  }

  override hintLimit(n: number): void {
    this.pager.hintLimit(n);
  }

  override *tail(wanted: Tail): Task<AsyncCursor<T> | undefined> {
    return (yield* this.run(this.pager.prepareTail(wanted.count, wanted === LAST))) ? this : undefined;
  }

  private *run<R>(work: Fetching<R>): Task<R> {
    for (let step = work.next(); ;) {
      if (step.done) return step.value;
      const wanted = step.value;
      let answer;
      try {
        answer = yield* this.requests.send((signal) => this.fetch(wanted, signal));
      } catch (error) {
        step = work.throw(error);
        continue;
      }
      step = work.next(answer);
    }
  }
}
