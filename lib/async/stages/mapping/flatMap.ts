import type { AnyValue } from "../../../common/types.js";
import { checkFunction } from "../../../core/checks.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { itself, Mapped } from "../../core/cursors/sift.js";
import type { ItemOfPart, Part } from "../../core/openPart.js";
import type { Open } from "../../core/pipeline.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";
import { discardPart } from "../../core/unreached.js";
import { isThenable } from "../../core/wait.js";
import { Flatten } from "./flatten.js";

/**
 * {@inheritDoc} A part may be async. Only one part is open at a time.
 * @example
 * await pipe([1, 2], flatMap(async (x) => [x, x * 10]), collect); // => [1, 10, 2, 20]
 */
export function flatMap<T, P extends Part<AnyValue>>(
  f: (item: T) => Awaitable<P>,
): (source: Source<T>) => AsyncIterable<ItemOfPart<P>>;
export function flatMap<T>(f: (item: T) => Awaitable<Part>): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("flatMap", "f", f);
  return stage({ name: "flatMap" }, (source, open) => new FlatMap(open(source), f, open));
}

class FlatMap<T> extends Flatten<unknown> {
  /** The result of `f` while it is awaited. */
  private promised: Promise<Part> | undefined = undefined;

  constructor(source: AsyncCursor<T>, f: (item: T) => Awaitable<Part>, open: Open) {
    const ask = (item: T): Awaitable<Part> => {
      const part = f(item);
      return isThenable(part) ? (this.promised = Promise.resolve(part)) : part;
    };
    super("flatMap", new Mapped(source, ask, itself), open);
  }

  override close(): Promise<void> {
    if (this.promised) void discardPart(this.promised);
    this.promised = undefined;
    return super.close();
  }

  protected override enter(part: Part): AsyncCursor<unknown> {
    const cursor = super.enter(part);
    this.promised = undefined;
    return cursor;
  }
}
