import { checkAttached } from "../../core/byIndex.js";
import { END, type End } from "../../core/cursor.js";
import { ArrayCursor, NO_ITEMS } from "../../core/cursors/arrayCursor.js";
import { IndexedFront } from "./indexedFront.js";

/** The front of an array, which is read live until its end has been seen. */
export class ArrayFront<T> extends IndexedFront<T> {
  constructor(protected source: ArrayCursor<T>) {
    super();
  }

  protected sourceItem(n: number): T | End {
    const { source } = this;
    const index = source.front + n * source.stride;
    if (index < source.end()) return source.source[index] as T;
    this.fixEnd();
    return END;
  }

  protected lastSourceItem(): T | End {
    const size = this.source.bound();
    this.fixEnd();
    return size > 0 ? this.sourceItem(size - 1) : END;
  }

  protected rewind(index: number): void {
    this.source.front = index;
  }

  protected dropRest(): void {
    this.source = new ArrayCursor(NO_ITEMS);
  }

  protected widthOf(): number {
    return this.source.stride;
  }

  private fixEnd(): void {
    const { source } = this;
    if (!(source.front >= source.limit!)) checkAttached(source.source);
    source.limit = source.end();
  }
}
