import { Indexed } from "../../common/indexed.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { drain } from "../../core/chunking.js";
import type { Cursor } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { FRONT_PRIORITY, SIZED_BACK_END, type Trait } from "../../core/traits.js";
import type { ItemAt } from "../../ordering/sortByKeys.js";

/** Buffers the source when first needed, and yields the items in the order of `sort`, which gets the limit hint. */
export class Sorting<T> extends Deferred<T> {
  private limit = Infinity;

  constructor(name: string, source: Cursor<T>, sort: (items: T[], limit: number) => ItemAt<T>) {
    super(
      source,
      (cursor) => {
        const items = drain(cursor, name);
        return new Indexed(items.length, sort(items, this.limit));
      },
      (size) => size,
    );
  }

  override hintLimit(n: number): void {
    this.limit = n;
  }

  override has(trait: Trait): boolean {
    if (trait !== SIZED_BACK_END) return trait !== FRONT_PRIORITY;
    return this.source.has(trait) || this.bound(UPPER) - this.bound(LOWER) === 0;
  }
}
