import { layFlat, WaitingSizes } from "../../../common/arithmetic/chaining.js";
import { saturate } from "../../../common/arithmetic/sizes.js";
import type { Side } from "../../../core/bounds.js";
import { END, type End } from "../../../core/cursor.js";
import { inputsOf } from "../../../core/plan.js";
import { isReliedOn, reliedSize } from "../../../core/reliance.js";
import { closeAll } from "../../core/closing.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { Parts } from "../../core/cursors/parts.js";
import { AsyncPipeline, openAll, type Open } from "../../core/pipeline.js";
import { preview } from "../../core/preview.js";
import { checkSources } from "../../core/sourceChecks.js";
import { stage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { Awaitable, ItemOf, Source } from "../../core/types.js";
import { AsyncUnreached } from "../../core/unreached.js";
import { isWait } from "../../core/wait.js";

/**
 * @example
 * await pipe([1, 2], chain([3], range(4, 6)), collect); // => [1, 2, 3, 4, 5]
 */
export function chain<Others extends readonly Source<unknown>[]>(
  ...others: Others
): <T>(source: Source<T>) => AsyncIterable<T | ItemOf<Others[number]>>;
export function chain(...others: Source<unknown>[]): (source: Source<unknown>) => AsyncIterable<unknown> {
  checkSources("chain", "others", others);
  return chainOf(others);
}

export function chainOf(others: readonly Source<unknown>[]): (source: Source<unknown>) => AsyncIterable<unknown> {
  return stage(
    { name: "chain", combines: true, passesSkips: true, appends: true },
    (source, open) => {
      const parts = layFlat([source, ...others], partsOf);
      return new Chain(openAll(parts, open, 1)[0]!, parts, open);
    },
    others,
  );
}

function partsOf(part: Source<unknown>): readonly Source<unknown>[] | undefined {
  return part instanceof AsyncPipeline && part.plan.appends ? inputsOf(part) : undefined;
}

class Chain<T> extends Parts<T> {
  private front = 1;
  /** How many more items the reader expects to need. */
  private wanted = Infinity;
  /** Whether a step counts back from this chain's size. Each later part must be told so when it is opened. */
  private isReliedOn = false;
  private waiting: WaitingSizes | undefined = undefined;

  constructor(
    protected head: AsyncCursor<T>,
    private readonly parts: readonly Source<T>[],
    private readonly open: Open,
  ) {
    super();
  }

  override pull(): Pulled<T> {
    const item = super.pull();
    if (!isWait(item)) this.wanted--;
    return item;
  }

  override *advance(n: number): Task<number> {
    const passed = yield* super.advance(n);
    this.wanted -= passed;
    return passed;
  }

  override bound(side: Side): number {
    const { parts } = this;
    this.isReliedOn ||= isReliedOn;
    this.waiting ??= new WaitingSizes(this.front, parts.length, (index) => preview(parts[index]!));
    return saturate(this.head.bound(side) + this.waiting.bound(side), side);
  }

  override hintLimit(n: number): void {
    this.head.hintLimit((this.wanted = n));
  }

  override close(): Awaitable<unknown> {
    const rest = new AsyncUnreached(this.parts.slice(this.front)).takeOpen();
    this.front = this.parts.length;
    return rest.length === 0 ? super.close() : closeAll([this.head, ...rest]);
  }

  protected openPart(passed = 0): AsyncCursor<T> | End {
    if (this.front === this.parts.length) return END;
    this.waiting?.tally(this.front, -1);
    this.head = this.open(this.parts[this.front++]!);
    if (this.isReliedOn) reliedSize(this.head);
    if (this.wanted > passed) this.head.hintLimit(this.wanted - passed);
    return this.head;
  }
}
