import { saturate } from "../../../common/arithmetic/sizes.js";
import { passOrder } from "../../../ordering/order.js";
import { readsByIndex } from "../../../core/byIndex.js";
import type { Side } from "../../../core/bounds.js";
import type { AsyncCursor } from "../../core/cursor.js";
import type { MakeCursor, Open } from "../../core/pipeline.js";
import { preview } from "../../core/preview.js";
import { isSource, isSync } from "../../core/sourceChecks.js";
import type { AsyncComparator, Awaitable, Source } from "../../core/types.js";
import { SortedMerge } from "../../handles/merging/sortedMerge.js";

/** Makes the cursors of the three sorted merges. Without `compare` they merge in natural order. */
export function mergeParts<T, K>(
  name: string,
  compare?: AsyncComparator<K>,
  key?: (item: T) => Awaitable<K>,
): MakeCursor<Source<T>, T> {
  return (parts, open) => new MergeParts(name, parts, open, compare ?? passOrder(name), key);
}

class MergeParts<T, K> extends SortedMerge<T, K, AsyncCursor<T>> {
  constructor(
    name: string,
    private readonly parts: Source<Source<T>>,
    open: Open,
    compare: AsyncComparator<K>,
    key?: (item: T) => Awaitable<K>,
  ) {
    super(name, parts, compare, key, open);
  }

  override bound(side: Side): number {
    const { parts } = this;
    // Only the parts in an array can be inspected without consuming anything.
    const known =
      !this.gathered && isSync(parts) && readsByIndex(parts[Symbol.iterator], parts) && Array.from<unknown>(parts);
    if (!known || !known.every(isSource)) return super.bound(side);
    return known.reduce((size, part) => saturate(size + preview(part).bound(side), side), 0);
  }

  protected adopt(cursor: AsyncCursor<T>): AsyncCursor<T> {
    return cursor;
  }
}
