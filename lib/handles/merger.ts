import type { ItemOf } from "../common/types.js";
import { checkSource, checkSyncFunction } from "../core/checks.js";
import { drain } from "../core/chunking.js";
import { readOnce } from "../core/consumer.js";
import type { Cursor } from "../core/cursor.js";
import { INSPECT } from "../core/describing.js";
import { NOT_A_STEP } from "../core/flags.js";
import { open } from "../core/pipeline.js";
import { checkSources, openAll } from "../core/reading/openAll.js";
import { passOrder, type Comparator, type Ordered } from "../ordering/order.js";
import { MergerFront } from "./merging/mergerFront.js";
import { OpenMerge } from "./merging/openMerge.js";
import type { Peekable } from "./peekable.js";
import { Peeker } from "./peeker.js";

/**
 * A {@link Peekable} handle over a merge of sorted sources. You can add sources or change the order while you read it.
 * Such a change also applies to items that you have only peeked at. Items that you put back or replaced stay at the
 * front.
 *
 * @category Merging
 */
export interface Merger<T> extends Peekable<T> {
  /**
   * Opens more sources and merges them with the remaining items, even if the merger has run out of items. In a tie, the
   * sources that were added earlier come first. If the merger is closed, `add` closes the new sources.
   */
  add(...sources: Iterable<T>[]): void;
  /** Merges the remaining items with a new comparator. */
  replaceCompare(compare: Comparator<T>): void;
  /**
   * Returns a handle for each source that still has items, in the order in which the sources were added. You must read
   * or close these handles. Any items that were put back come first, in an extra handle. The merger is left empty and
   * open.
   */
  breakUp(): Peekable<T>[];
}

/**
 * Opens sorted sources as a {@link Merger}. When items tie, the one from the earlier source comes first. Without
 * `compare`, it uses natural order. An error from a source or from `compare` closes the merger and all its sources.
 *
 * Cost: O(log k) comparisons for each item, with k sources. It buffers one item for each source, plus any that you peek
 * at. It has no back end, so peeking or taking from the back buffers all remaining items.
 *
 * @throws TypeError if one of `sources` is not iterable, or `compare` is not a function.
 * @example
 * const numbers = merger([[2, 5, 8]]);
 * numbers.next().value; // => 2
 * numbers.peek(); // => 5
 * numbers.add([1, 4, 7]);
 * collect(numbers); // => [1, 4, 5, 7, 8]
 * @category Merging
 */
export function merger<T>(sources: readonly [], compare?: Comparator<T>): Merger<T>;
export function merger<P extends Iterable<Ordered>>(
  sources: Iterable<P>,
  compare?: Comparator<ItemOf<P>>,
): Merger<ItemOf<P>>;
export function merger<P extends Iterable<unknown>>(
  sources: Iterable<P>,
  compare: Comparator<ItemOf<P>>,
): Merger<ItemOf<P>>;
export function merger<T>(sources: Iterable<Iterable<T>>, compare: Comparator<T>): Merger<T>;
export function merger<T extends Ordered>(sources: Iterable<Iterable<T>>, compare?: Comparator<T>): Merger<T>;
export function merger<T>(sources: Iterable<Iterable<T>>, compare: Comparator<T> = passOrder("merger")): unknown {
  checkSource("merger", sources, "sources");
  checkSyncFunction("merger", "compare", compare, NOT_A_STEP);
  const front = new MergerFront(new OpenMerge(compare));
  front.add(openSources("merger", readOnce({ name: "merger", read: drain }, sources) as Iterable<T>[]));
  return new MergerHandle(front);
}

function openSources<T>(name: string, sources: readonly Iterable<T>[]): Cursor<T>[] {
  checkSources(name, "sources", sources);
  return openAll(sources, open);
}

class MergerHandle<T> extends Peeker<T> {
  constructor(private readonly merging: MergerFront<T>) {
    super(merging);
  }

  add(...sources: Iterable<T>[]): void {
    this.merging.add(openSources("add", sources));
  }

  replaceCompare(compare: Comparator<T>): void {
    checkSyncFunction("replaceCompare", "compare", compare, NOT_A_STEP);
    this.merging.replaceCompare(compare);
  }

  breakUp(): Peeker<T>[] {
    return this.guard(() => this.merging.breakUp()).map((source) => new Peeker(source));
  }

  override [INSPECT](): string {
    return "Merger";
  }
}
