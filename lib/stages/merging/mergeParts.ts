import { saturate } from "../../common/arithmetic/sizes.js";
import { UPPER, type Side } from "../../core/bounds.js";
import { readsByIndex } from "../../core/byIndex.js";
import { checkSource, isIterable } from "../../core/checks.js";
import { closeAll } from "../../core/closing.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { EMPTY } from "../../core/cursors/arrayCursor.js";
import { checkFits } from "../../core/exhaust.js";
import { open, type Open } from "../../core/pipeline.js";
import { preview } from "../../core/preview.js";
import { unreachedIn, type Unreached } from "../../core/reading/unreached.js";
import { Merge } from "../../handles/merging/merge.js";
import { passOrder, type Comparator } from "../../ordering/order.js";

/** Makes the cursors of the three sorted merges. Without `compare` they merge in natural order. */
export function mergeParts<T, K>(
  name: string,
  compare?: Comparator<K>,
  key?: (item: T) => K,
): (parts: Iterable<Iterable<T>>, open: Open) => Cursor<T> {
  return (parts, open) => new MergeParts(name, parts, open(parts), compare ?? passOrder(name), key);
}

/** A merge that opens all its sources at its first step. */
class MergeParts<T, K> extends Merge<T, K> {
  /** A callback can close the pass while the parts are being opened. */
  private closed = false;
  private readonly unreached: Unreached | undefined;

  constructor(
    private readonly name: string,
    private readonly parts: Iterable<Iterable<T>>,
    private readonly outer: Cursor<Iterable<T>>,
    compare: Comparator<K>,
    key?: (item: T) => K,
  ) {
    super(compare, key);
    this.unreached = unreachedIn(parts);
  }

  override bound(side: Side): number {
    if (this.settled) return super.bound(side);
    const { parts } = this;
    // Parts can be inspected without consuming the source only if the source is an array.
    const known = readsByIndex(parts[Symbol.iterator], parts) && Array.from(parts);
    if (!known || !known.every(isIterable)) return side === UPPER ? Infinity : 0;
    return known.reduce((size, part) => saturate(size + preview(part).bound(side), side), 0);
  }

  override close(): void {
    this.closed = true;
    closeAll([{ close: () => super.close() }, this.unreached, this.outer]);
  }

  protected override admit(): Cursor<T> | undefined {
    const { name, outer, unreached } = this;
    checkFits(name, outer);
    for (let part; !isEnd((part = outer.pull()));) {
      if (unreached) unreached.front++;
      checkSource(name, part, `sources[${this.added}]`);
      const cursor = open(part);
      if (this.closed) {
        cursor.close();
        return EMPTY;
      }
      this.add(cursor);
    }
    return super.admit();
  }
}
