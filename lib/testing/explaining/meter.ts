import { LOWER } from "../../core/bounds.js";
import { isEnd, type Cursor, type End, type Tail } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { Relay } from "../../core/cursors/relay.js";
import { LAST } from "../../core/reading/tail.js";
import { SKIPS } from "../../core/traits.js";
import type { Tally } from "./tally.js";

/** The meter for a list of parts. An array must stay an `ArrayCursor`, because `flatten` looks inside one. */
export function meterParts<T>(cursor: Cursor<T>, tally: Tally): Cursor<T> {
  const metered = new Meter(cursor, tally);
  return cursor instanceof ArrayCursor ? new MeteredArray((cursor as ArrayCursor<T>).source, metered) : metered;
}

/** Counts what passes through a cursor. */
export class Meter<T> extends Relay<T> {
  constructor(
    source: Cursor<T>,
    private readonly tally: Tally,
  ) {
    super(source);
    tally.inputCannotSkip = !source.has(SKIPS);
  }

  override pull(back?: boolean): T | End {
    const item = this.source.pull(back);
    if (isEnd(item) && !back) this.tally.readToEnd = true;
    return this.counted(item);
  }

  override advance(n: number, back?: boolean): number {
    const { source, tally } = this;
    const stopNoting = tally.notePulls(source);
    try {
      const passed = source.advance(n, back);
      tally.counts.skipped += passed;
      return passed;
    } finally {
      stopNoting();
    }
  }

  override hintLimit(n: number): void {
    if (n < Infinity) this.tally.limit = n;
    super.hintLimit(n);
  }

  /** `takeLast` is counted where it reads, which may be several stages earlier. `last` is counted as one item. */
  override tail(wanted: Tail): Cursor<T> | undefined {
    this.tally.tail = wanted;
    let isCounted = false;
    const find: Tail["find"] = (cursor) => ((isCounted = true), wanted.find(new Meter(cursor, this.tally)));
    const tail = super.tail(wanted === LAST ? wanted : (Object.create(wanted, { find: { value: find } }) as Tail));
    if (!tail || isCounted) return tail;
    this.source = tail;
    return this;
  }

  private counted<I>(item: I): I {
    if (!isEnd(item)) this.tally.counts.pulled++;
    return item;
  }
}

class MeteredArray<T> extends ArrayCursor<T> {
  constructor(
    array: ArrayLike<T>,
    private readonly metered: Cursor<T>,
  ) {
    super(array);
    // Setting a limit stops `takeArray` from taking the whole array and bypassing the meter.
    this.limit = Infinity;
  }

  override pull(back?: boolean): T | End {
    return this.metered.pull(back);
  }

  override advance(n: number, back?: boolean): number {
    return this.metered.advance(n, back);
  }

  override chunk(): undefined {}

  override bound(): number {
    return this.metered.bound(LOWER);
  }
}
