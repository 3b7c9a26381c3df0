import type { AsyncCursor } from "../../core/cursor.js";
import { checkSource } from "../../core/sourceChecks.js";
import { bareStage } from "../../core/stage.js";
import type { ItemOf, Source } from "../../core/types.js";
import { unreachedIn, type AsyncUnreached } from "../../core/unreached.js";
import { Arrivals } from "./arrivals.js";
import { paced, type PacedOpen } from "./paced.js";

/**
 * Reads several sources at once, and yields their items in order of arrival. It starts at the first pull. The first
 * error closes the other sources, and is thrown after the items that had already arrived. Sources that `merge` has not
 * yet opened are closed as in `flatten`.
 *
 * If a source never waits, `merge` lets the event loop run every few milliseconds, so that the other sources are not
 * starved.
 *
 * Cost: O(1) for each item. All sources are open at once, each with one pull pending or one item buffered.
 *
 * @example
 * await pipe([[1, 2], range(7, 9)], merge, sorted, collect); // => [1, 2, 7, 8]
 * @category Concurrency
 */
export function merge<P extends Source<unknown>>(sources: Source<P>): AsyncIterable<ItemOf<P>>;
export function merge(sources: Source<Source<unknown>>): AsyncIterable<unknown> {
  return bareStage(
    { name: "merge", readsParts: true, reading: "ahead" },
    sources,
    (sources, open) => new Merge(sources, paced(open)),
  );
}

class Merge<T> extends Arrivals<Source<T>, T> {
  private readonly unreached: AsyncUnreached;

  constructor(sources: Source<Source<T>>, open: PacedOpen) {
    super("merge", sources, open, Infinity);
    this.unreached = unreachedIn(sources);
  }

  protected override release(): Promise<void> {
    return super.release(this.unreached);
  }

  protected openLane(source: Source<T>): AsyncCursor<T> {
    checkSource("merge", source, `sources[${this.unreached.front++}]`);
    return this.open(source);
  }
}
