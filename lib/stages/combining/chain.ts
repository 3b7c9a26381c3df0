import { EMPTY } from "../../core/cursors/arrayCursor.js";
import { layFlat, WaitingSizes } from "../../core/arithmetic/chaining.js";
import { MAX_COUNT } from "../../core/checks.js";
import { UPPER, type Cursor } from "../../core/cursor.js";
import { checkSources } from "../../core/openAll.js";
import { Parts } from "../../core/cursors/parts.js";
import { open, Pipeline } from "../../core/pipeline.js";
import { preview } from "../../core/preview.js";
import { saturate } from "../../core/arithmetic/sizes.js";
import { stage } from "../../core/stage.js";
import type { ItemOf } from "../../core/types.js";

/**
 * Yields the source's items and then those of each of `others`. A part is opened when it is reached, so a later part
 * that reads a foreign iterable has no size and no back end until then.
 *
 * Cost: O(1) for each item and for each part, however often a chain was extended. An advance is one advance of each
 * part that it reaches.
 *
 * @throws TypeError if one of `others` is not iterable.
 * @example
 * pipe([1, 2], chain([3], range(4, 6)), collect); // => [1, 2, 3, 4, 5]
 * @category Combining
 */
export function chain<Others extends readonly Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<T | ItemOf<Others[number]>>;
export function chain(...others: Iterable<unknown>[]): (source: Iterable<unknown>) => Iterable<unknown> {
  checkSources("chain", "others", others);
  return chainOf(others);
}

export function chainOf(others: readonly Iterable<unknown>[]): (source: Iterable<unknown>) => Iterable<unknown> {
  return stage(
    "chain",
    (source, open) => {
      const parts = layFlat([source, ...others], partsOf);
      return new Chain(open(parts.shift() as Iterable<unknown>), parts);
    },
    others,
  );
}

function partsOf(part: Iterable<unknown>): Iterable<unknown>[] | undefined {
  if (!(part instanceof Pipeline && part.plan?.[0] === "chain")) return undefined;
  return [part.source, ...(part.plan[1] as Iterable<unknown>[])];
}

class Chain<T> extends Parts<T> {
  protected tail: Cursor<T> = EMPTY;
  private front = 0;
  private limit: number;
  private waiting: WaitingSizes | undefined = undefined;

  constructor(
    protected head: Cursor<T>,
    private readonly parts: readonly Iterable<T>[],
  ) {
    super();
    this.limit = parts.length;
  }

  override bound(upper: boolean): number {
    this.waiting ??= new WaitingSizes(this.front, this.limit, (index) => preview(this.parts[index] as Iterable<T>));
    return saturate(this.head.bound(upper) + this.waiting.bound(upper) + this.tail.bound(upper), upper);
  }

  override hasBack(sized?: boolean): boolean {
    return (
      this.head.hasBack(sized) &&
      this.parts.slice(this.front, this.limit).every((part) => preview(part).hasBack(sized)) &&
      this.tail.hasBack(sized) &&
      (!sized || this.bound(UPPER) <= MAX_COUNT)
    );
  }

  protected openPart(back?: boolean): Cursor<T> | undefined {
    if (this.front === this.limit) return undefined;
    const index = back ? --this.limit : this.front++;
    this.waiting?.tally(index, -1);
    return open(this.parts[index] as Iterable<T>);
  }
}
