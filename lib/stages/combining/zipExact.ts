import { checkEqualLengths, exactTuplesIn, failUnequal } from "../../common/arithmetic/equalLengths.js";
import type { ItemsOf } from "../../common/types.js";
import type { Side } from "../../core/bounds.js";
import type { End } from "../../core/cursor.js";
import type { StagePlan } from "../../core/pipeline.js";
import { checkSources, openAll } from "../../core/reading/openAll.js";
import { stage } from "../../core/stage.js";
import { Lockstep } from "./zip.js";

/**
 * Yields tuples of the items at the same position in the source and in `others`, which must all have the same length.
 *
 * Cost: the same as `zip`. When the source ends, each of `others` is advanced by one to check that it has ended too.
 *
 * @throws TypeError if one of `others` is not iterable.
 * @throws RangeError if the lengths differ. The error comes before the first tuple if the size hints show the
 * difference, and otherwise when the shortest source ends.
 * @example
 * pipe(["a", "b"], zipExact([1, 2]), collect); // => [["a", 1], ["b", 2]]
 * pipe(["a", "b"], zipExact([1]), first); // throws RangeError
 * @category Combining
 */
export function zipExact<Others extends readonly Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<[T, ...ItemsOf<Others>]>;
export function zipExact(...others: Iterable<unknown>[]): (source: Iterable<unknown>) => Iterable<unknown[]> {
  checkSources("zipExact", "others", others);
  return stage(ZIP_EXACT, others);
}

const ZIP_EXACT: StagePlan<Iterable<unknown>[]> = {
  name: "zipExact",
  combines: true,
  passesSkips: true,
  make: (source, open, others) => new ZipExact(openAll([source, ...others], open)),
};

class ZipExact extends Lockstep {
  private started = false;

  override pull(back?: boolean): unknown[] | End {
    if (!this.started) this.start();
    return super.pull(back);
  }

  override advance(n: number, back?: boolean): number {
    if (!this.started) this.start();
    return super.advance(n, back);
  }

  override bound(side: Side): number {
    return exactTuplesIn(this.sources, side);
  }

  protected override finish(ended: number): End {
    const longer = ended > 0 ? 0 : this.sources.findIndex((source, place) => place > 0 && source.advance(1) > 0);
    if (longer >= 0) failUnequal(longer, ended);
    return super.finish(ended);
  }

  private start(): void {
    this.started = true;
    checkEqualLengths(this.sources);
  }
}
