import { EMPTY } from "../../core/cursors/arrayCursor.js";
import { MAX_COUNT } from "../../core/checks.js";
import { LOWER, UPPER, type Cursor } from "../../core/cursor.js";
import { checkSources } from "../../core/openAll.js";
import { Parts } from "../../core/cursors/parts.js";
import { open, Pipeline, type Open } from "../../core/pipeline.js";
import { preview } from "../../core/preview.js";
import { saturate } from "../../core/sizes.js";
import { SizeTally } from "../../core/sizeTally.js";
import { stage } from "../../core/stage.js";
import type { ItemOf } from "../../core/types.js";
import type { SizeHint } from "../../protocol.js";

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
  return stage("chain", openChain, others);
}

/** Lays chains of chains out flat, so that the stack does not grow with their number. */
export function openChain(
  source: Iterable<unknown>,
  open: Open,
  others?: readonly Iterable<unknown>[],
): Cursor<unknown> {
  const parts: Iterable<unknown>[] = [];
  const pending: Iterable<unknown>[] = [new Pipeline(openChain, source, others)];
  for (let part; (part = pending.pop()) !== undefined;) {
    if (part instanceof Pipeline && part.make === openChain) {
      pending.push(part.source);
      for (const other of part.others ?? []) pending.push(other);
    } else parts.push(part);
  }
  return new Chain(open(parts.pop() as Iterable<unknown>), parts.reverse());
}

/** The sizes of the parts that are not yet open, kept as sums so that a hint costs O(1). */
interface Waiting {
  readonly hints: SizeHint[];
  readonly lower: SizeTally;
  readonly upper: SizeTally;
}

class Chain<T> extends Parts<T> {
  protected tail: Cursor<T> = EMPTY;
  private front = 0;
  private limit: number;
  private waiting: Waiting | undefined = undefined;

  constructor(
    protected head: Cursor<T>,
    private readonly parts: readonly Iterable<T>[],
  ) {
    super();
    this.limit = parts.length;
  }

  override bound(upper: boolean): number {
    const waiting = this.waiting ?? this.measure();
    const between = (upper ? waiting.upper : waiting.lower).total(upper);
    return saturate(this.head.bound(upper) + between + this.tail.bound(upper), upper);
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
    if (this.waiting) tally(this.waiting, index, -1);
    return open(this.parts[index] as Iterable<T>);
  }

  private measure(): Waiting {
    const waiting: Waiting = { hints: [], lower: new SizeTally(), upper: new SizeTally() };
    for (let index = this.front; index < this.limit; index++) {
      const part = preview(this.parts[index] as Iterable<T>);
      waiting.hints[index] = [part.bound(LOWER), part.bound(UPPER)];
      tally(waiting, index, 1);
    }
    return (this.waiting = waiting);
  }
}

function tally(waiting: Waiting, index: number, sign: 1 | -1): void {
  const [lower, upper] = waiting.hints[index] as SizeHint;
  waiting.lower.add(lower, sign);
  waiting.upper.add(upper, sign);
}
