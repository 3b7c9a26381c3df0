import type { Side } from "../../../core/bounds.js";
import { checkFinite } from "../../../core/exhaust.js";
import { tailOf, type AsyncCursor, type Pulled, type Sink, type Tail } from "../cursor.js";
import { StageCursor } from "../stage.js";
import { complete, polled, resume, type Task } from "../task.js";
import { isWait, type Wait } from "../wait.js";

/** A stage that runs `rebuild` once, when first needed, and then reads the cursor that `rebuild` returned. */
export class Deferred<T, U = T> extends StageCursor<unknown, U> {
  protected pending = true;
  private task: Task<AsyncCursor<U>> | undefined = undefined;

  /**
   * @param rebuild Takes over the source, and makes the cursor to read in its place.
   * @param resize Converts a bound of the source into a bound of the rebuilt cursor.
   * @param needs Returns how many items of the source are needed to yield `count` items, if that can be known.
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
