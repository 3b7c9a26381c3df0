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
 * A {@link Peekable} handle over a merge of sorted sources, which can change while it is read. Peeking has no effect on
 * the outcome of a change. Items that were put back or replaced stay in front.
 *
 * @category Merging
 */
export interface Merger<T> extends Peekable<T> {
  /**
   * Opens more sources and merges them with what is left, also after the merger has run empty. They lose ties to the
   * sources before them. A closed merger closes them.
   */
  add(...sources: Iterable<T>[]): void;
  /** Merges what is left by another order. */
  replaceCompare(compare: Comparator<T>): void;
  /**
   * Returns the sources that still have an item, in their order, for the caller to read or close. Items that were put
   * back come first, as one more handle. The merger is left empty and open.
   */
  breakUp(): Peekable<T>[];
}

/**
 * Opens sorted sources as a {@link Merger}. Of equal items, the earlier source's comes first. Without `compare` the
 * order is the natural one. An error from a source or from `compare` closes the merger and all its sources.
 *
 * Cost: O(log k) comparisons for each item of k sources. It holds one item for each source, and its lookahead. It has no
 * back end, so a look or step from the back buffers the rest.
 *
 * @throws TypeError if one of `sources` is not iterable, or `compare` is no function.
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
