import type { ItemAt } from "../../../ordering/sortByKeys.js";
import { Indexed } from "../../../common/indexed.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { itself } from "../../core/cursors/sift.js";
import { SyncCursor } from "../../core/cursors/syncCursor.js";
import { drain } from "../../core/exhaust.js";
import type { Task } from "../../core/task.js";

/** Buffers the source when first needed, and yields the items in the order of `sort`, which gets the limit hint. */
export class Sorting<T> extends Deferred<T> {
  private limit = Infinity;

  constructor(
    name: string,
    source: AsyncCursor<T>,
    private readonly sort: (items: T[], limit: number) => Task<ItemAt<T>>,
  ) {
    super(source, (cursor) => this.arrange(cursor, name), itself);
  }

  override hintLimit(n: number): void {
    this.limit = n;
  }

  private *arrange(source: AsyncCursor<T>, name: string): Task<AsyncCursor<T>> {
    const items = yield* drain(source, name);
    return new SyncCursor(new Indexed(items.length, yield* this.sort(items, this.limit)));
  }
}
