import { MAX_RESERVED, UPPER, type Side } from "../bounds.js";
import { Cursor, END, isEnd, type End } from "../cursor.js";
import { StageCursor } from "../stage.js";
import { EFFECTS, SIZED_BACK_END, SKIPS, type Trait } from "../traits.js";
import { NO_ITEMS, takeArray } from "./arrayCursor.js";

/**
 * The one cursor of a `filter` and the `map` after it. Either may be missing. Each has a field of its own, because a
 * loop over a list of steps is slower.
 */
export class Sieve<T, U = T> extends StageCursor<T, U> {
  constructor(
    public source: Cursor<T>,
    readonly predicate?: (item: T) => unknown,
    public f?: (item: T) => U,
  ) {
    super();
  }

  pull(back?: boolean): U | End {
    const { source, predicate, f } = this;
    for (let item; !isEnd((item = source.pull(back)));) {
      if (predicate === undefined || predicate(item)) return f === undefined ? (item as never) : f(item);
    }
    return END;
  }

  override chunk(n: number, expected: number, back?: boolean): U[] {
    const { source, predicate, f } = this;
    // JavaScript engines count far faster in 32 bits, and none can hold an array with more items than that.
    const most = n < 2 ** 31 ? n | 0 : -1;
    const reserved = Math.min(expected, MAX_RESERVED) | 0;
    const array = most < 0 && !back ? takeArray(source) : NO_ITEMS;
    const items = new Array<U>(reserved);
    let length = 0;
    for (
      let index = 0, item;
      length !== most && !isEnd((item = index < array.length ? (array[index++] as T) : source.pull(back)));
    ) {
      if (predicate !== undefined && !predicate(item)) continue;
      const result = f === undefined ? (item as never) : f(item);
      // A single assignment that both fills and grows an array would be slow at both.
      if (length < reserved) items[length] = result;
      else items.push(result);
      length++;
    }
    if (length < reserved) items.length = length;
    return items;
  }

  override bound(side: Side): number {
    return side === UPPER || !this.predicate ? this.source.bound(side) : 0;
  }

  override hintLimit(n: number): void {
    if (!this.predicate) this.source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return (
      trait === EFFECTS || (trait !== SKIPS && !(trait === SIZED_BACK_END && this.predicate) && this.source.has(trait))
    );
  }
}
