import { checkFunction } from "../../core/checks.js";
import { INSPECT } from "../../core/describing.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { passOrder, type Ordered } from "../../ordering/order.js";
import { abort, closeAll, closeQuietly } from "../core/closing.js";
import { handOver } from "../core/handOver.js";
import { open, openAll } from "../core/pipeline.js";
import { checkSource, checkSources, isSync } from "../core/sourceChecks.js";
import { awaited, type Task } from "../core/task.js";
import type { AsyncComparator, ItemOf, Source } from "../core/types.js";
import { MergerFront, OpenMerge, type Entry } from "./merging/mergerFront.js";
import { handleOn, type AsyncPeekable } from "./peekable.js";
import { Peeker } from "./peeker.js";

/**
 * An {@link AsyncPeekable} over a sorted merge whose sources and order can change.
 *
 * @category Merging
 */
export interface AsyncMerger<T> extends AsyncPeekable<T> {
  /**
   * Opens more sources and merges them with the remaining items, even if the merger has run empty. On a tie, items of
   * the earlier sources come first. If the merger is closed, `add` closes the new sources.
   */
  add(...sources: Source<T>[]): Promise<void>;
  /** Merges the remaining items in the order of a new comparator. */
  replaceCompare(compare: AsyncComparator<T>): Promise<void>;
  /**
   * Returns a handle for each source that still has an item, in the order of the sources. You must read or close these
   * handles. If items were put back, an extra handle with those items comes first. The merger is left empty and open.
   */
  breakUp(): Promise<AsyncPeekable<T>[]>;
}

/**
 * {@inheritDoc} If `sources` is itself an async iterable, the merger reads it at the first step.
 * @example
 * const numbers = merger([[1, 5], [4]]);
 * await numbers.nth(0); // => 1
 * await numbers.add([2]);
 * await collect(numbers); // => [2, 4, 5]
 */
export function merger<T>(sources: readonly [], compare?: AsyncComparator<T>): AsyncMerger<T>;
export function merger<P extends Source<Ordered>>(
  sources: Source<P>,
  compare?: AsyncComparator<ItemOf<P>>,
): AsyncMerger<ItemOf<P>>;
export function merger<P extends Source<unknown>>(
  sources: Source<P>,
  compare: AsyncComparator<ItemOf<P>>,
): AsyncMerger<ItemOf<P>>;
export function merger<T>(sources: Source<Source<T>>, compare: AsyncComparator<T>): AsyncMerger<T>;
export function merger<T extends Ordered>(sources: Source<Source<T>>, compare?: AsyncComparator<T>): AsyncMerger<T>;
export function merger<T>(sources: Source<Source<T>>, compare: AsyncComparator<T> = passOrder("merger")): unknown {
  checkSource("merger", sources, "sources");
  checkFunction("merger", "compare", compare, NOT_A_STEP);
  handOver(sources, 1);
  const merge = new OpenMerge<T>("merger", sources, compare);
  try {
    if (isSync(sources)) merge.gather();
  } catch (error) {
    void closeQuietly(merge);
    throw error;
  }
  return new MergerHandle(new MergerFront(merge));
}

class MergerHandle<T> extends Peeker<T, Entry<T>> {
  constructor(private readonly merging: MergerFront<T>) {
    super(merging);
  }

  add(...sources: Source<T>[]): Promise<void> {
    checkSources("add", "sources", sources);
    return this.perform(this.admit(sources));
  }

  replaceCompare(compare: AsyncComparator<T>): Promise<void> {
    checkFunction("replaceCompare", "compare", compare, NOT_A_STEP);
    const { merging } = this;
    return this.guarded(function* () {
      if (yield* merging.beginChange()) merging.merge.replaceCompare(compare);
    });
  }

  async breakUp(): Promise<AsyncPeekable<T>[]> {
    return (await this.guarded(() => this.merging.breakUp())).map(handleOn);
  }

  override [INSPECT](): string {
    return "AsyncMerger";
  }

  private *admit(sources: readonly Source<T>[]): Task<void> {
    const cursors = openAll(sources, open);
    let isOpen;
    try {
      isOpen = yield* this.cursor.run(() => this.merging.beginChange());
    } catch (error) {
      yield* awaited(abort({ close: () => closeAll(cursors) }, error));
    }
    if (isOpen) for (const cursor of cursors) this.merging.merge.add(cursor);
    else yield* awaited(closeAll(cursors));
  }
}
