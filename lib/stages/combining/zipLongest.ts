import type { ItemOf } from "../../common/types.js";
import { LOWER, type Side } from "../../core/bounds.js";
import { isIterator } from "../../core/checks.js";
import { closeAll } from "../../core/closing.js";
import { Cursor, END, isEnd, orUndefined, type End } from "../../core/cursor.js";
import { exactSize } from "../../core/exhaust.js";
import { BACK } from "../../core/flags.js";
import type { StagePlan } from "../../core/pipeline.js";
import { checkSources, openAll } from "../../core/reading/openAll.js";
import { stage } from "../../core/stage.js";
import { EFFECTS, isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields tuples of the items at the same position in the source and in `others`, until the longest ends. A source
 * that has ended contributes `undefined`.
 *
 * Cost: one pull of each source for each tuple. An advance is one advance of each source. It has a back end if every
 * source has a back end and an exact size.
 *
 * @throws TypeError if one of `others` is not iterable.
 * @example
 * pipe(["a", "b"], zipLongest([1]), collect); // => [["a", 1], ["b", undefined]]
 * @category Combining
 */
export function zipLongest<Others extends readonly Iterable<unknown>[]>(
  ...others: Others
): <T>(
  source: Iterable<T>,
) => Iterable<[T | undefined, ...{ -readonly [K in keyof Others]: ItemOf<Others[K]> | undefined }]>;
export function zipLongest(...others: Iterable<unknown>[]): (source: Iterable<unknown>) => Iterable<unknown[]> {
  checkSources("zipLongest", "others", others);
  return stage(ZIP_LONGEST, others);
}

const ZIP_LONGEST: StagePlan<Iterable<unknown>[]> = {
  name: "zipLongest",
  combines: true,
  make(source, open, others) {
    const inputs = [source, ...others];
    return new ZipLongest(openAll(inputs, open), inputs);
  },
};

class ZipLongest extends Cursor<unknown[]> {
  constructor(
    private readonly sources: readonly Cursor<unknown>[],
    private readonly inputs: readonly unknown[],
  ) {
    super();
  }

  pull(back?: boolean): unknown[] | End {
    const size = back ? exactSize("zipLongest", this) : 0;
    const { sources } = this;
    const tuple = new Array<unknown>(sources.length);
    let ended = true;
    for (let index = 0; index < sources.length; index++) {
      const source = sources[index]!;
      const item = back && source.bound(LOWER) < size ? END : source.pull(back);
      ended &&= isEnd(item);
      tuple[index] = orUndefined(item);
    }
    return ended ? END : tuple;
  }

  override advance(n: number, back?: boolean): number {
    if (back) return this.advanceBack(n);
    return this.sources.reduce((passed, source) => Math.max(passed, source.advance(n)), 0);
  }

  override bound(side: Side): number {
    return this.sources.reduce((size, source) => Math.max(size, source.bound(side)), 0);
  }

  override hintLimit(n: number): void {
    for (const source of this.sources) source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    if (!isBackEnd(trait)) return trait !== EFFECTS || this.sources.some((source) => source.has(trait));
    // An iterator that is passed twice alternates its items between two columns, which works only from the front.
    const iterators = this.inputs.filter(isIterator);
    return new Set(iterators).size === iterators.length && this.sources.every((source) => source.has(SIZED_BACK_END));
  }

  override close(): void {
    closeAll(this.sources);
  }

  private advanceBack(n: number): number {
    const size = exactSize("zipLongest", this);
    for (const source of this.sources) {
      const count = n - (size - source.bound(LOWER));
      if (count > 0) source.advance(count, BACK);
    }
    return Math.min(n, size);
  }
}
