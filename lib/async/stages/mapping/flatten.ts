import { UPPER, type Side } from "../../../core/bounds.js";
import { isEnd } from "../../../core/cursor.js";
import { closeNested } from "../../core/closing.js";
import { EMPTY, feedWhole, type AsyncCursor, type Pulled, type Sink } from "../../core/cursor.js";
import { Parts } from "../../core/cursors/parts.js";
import { openPart, type ItemOfPart, type Part } from "../../core/openPart.js";
import type { Open } from "../../core/pipeline.js";
import { bareStage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { unreachedIn, type AsyncUnreached } from "../../core/unreached.js";
import { isWait } from "../../core/wait.js";

/**
 * {@inheritDoc} A part may be async. Only one part is open at a time.
 * @example
 * await pipe([[1], range(2, 4)], flatten, collect); // => [1, 2, 3]
 */
export function flatten<P extends Part>(source: Source<P>): AsyncIterable<ItemOfPart<P>>;
export function flatten(source: Source<Part>): AsyncIterable<unknown> {
  return bareStage(
    { name: "flatten", readsParts: true },
    source,
    (source, open) => new Flatten("flatten", open(source), open, unreachedIn(source)),
  );
}

export class Flatten<T> extends Parts<T> {
  protected head: AsyncCursor<T> = EMPTY;

  constructor(
    private readonly name: string,
    private readonly source: AsyncCursor<Part<T>>,
    private readonly open: Open,
    private readonly unreached?: AsyncUnreached,
  ) {
    super();
  }

  override async feed(sink: Sink<T>): Promise<void> {
    if (!(await feedWhole(this.head, sink)))
      await this.source.feed((part) => feedWhole((this.head = this.enter(part)), sink));
  }

  override bound(side: Side): number {
    return side === UPPER && this.source.bound(side) > 0 ? Infinity : this.head.bound(side);
  }

  override close(): Promise<void> {
    return closeNested([this.head, ...(this.unreached?.takeOpen() ?? [])], this.source);
  }

  protected openPart(): Pulled<AsyncCursor<T>> {
    const part = this.source.pull();
    return isEnd(part) || isWait(part) ? part : this.enter(part);
  }

  /** Opens a part that the source has yielded. */
  protected enter(part: Part<T>): AsyncCursor<T> {
    if (this.unreached) this.unreached.front++;
    return openPart(this.name, part, this.open);
  }
}
