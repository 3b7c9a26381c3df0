import type { Side } from "../../../core/bounds.js";
import { checkFinite } from "../../../core/exhaust.js";
import { tailOf, type AsyncCursor, type Pulled, type Sink, type Tail } from "../cursor.js";
import { StageCursor } from "../stage.js";
import { complete, polled, resume, type Task } from "../task.js";
import { isWait, type Wait } from "../wait.js";

/** A stage that does its work in one go, on first need, and from then on reads the cursor that this gave. */
export class Deferred<T, U = T> extends StageCursor<unknown, U> {
  protected pending = true;
  private task: Task<AsyncCursor<U>> | undefined = undefined;

  /**
   * @param rebuild Makes the cursor to read in place of the source, which it takes over.
   * @param resize Tells what a bound of the source will be of that cursor.
   * @param needs Tells how many items of the source it takes to give so many, where that can be known.
   */
  constructor(
    protected source: AsyncCursor<T> | AsyncCursor<U>,
    private readonly rebuild: (source: AsyncCursor<T>) => Task<AsyncCursor<U>>,
    private readonly resize: (size: number) => number,
    private readonly needs?: (count: number) => number,
  ) {
    super();
  }

  pull(): Pulled<U> {
    const cursor = this.prepare();
    return isWait(cursor) ? cursor : cursor.pull();
  }

  override async feed(sink: Sink<U>): Promise<void> {
    await (await complete(this.prepared())).feed(sink);
  }

  override *advance(n: number): Task<number> {
    return yield* (yield* this.prepared()).advance(n);
  }

  override *tail(wanted: Tail): Task<AsyncCursor<U>> {
    checkFinite(wanted.name, this);
    this.source = yield* tailOf(yield* this.prepared(), wanted);
    return this;
  }

  override bound(side: Side): number {
    const size = this.source.bound(side);
    return this.pending ? this.resize(size) : size;
  }

  override hintLimit(n: number): void {
    if (!this.pending) this.source.hintLimit(n);
    else if (this.needs) this.source.hintLimit(this.needs(n));
  }

  private prepared(): Task<AsyncCursor<U>> {
    return polled(() => this.prepare());
  }

  private prepare(): AsyncCursor<U> | Wait {
    if (this.pending) {
      const cursor = resume((this.task ??= this.rebuild(this.source as AsyncCursor<T>)));
      if (isWait(cursor)) return cursor;
      this.source = cursor;
      this.pending = false;
    }
    return this.source as AsyncCursor<U>;
  }
}
