import { advancesByPulling } from "../../core/reading/lastOf.js";
import { isEnd, LOWER, type Cursor, type End, type Reducer, type Side } from "../../core/cursor.js";
import { ArrayCursor } from "../../core/cursors/arrayCursor.js";
import { Stage } from "../../core/stage.js";
import type { Tally } from "./tally.js";

/** Counts what passes through a cursor. The meter goes behind a pure mapping, which `takeLast` has to find in front. */
export function meter<T>(cursor: Cursor<T>, tally: Tally): Cursor<T> {
  return cursor.over?.((items) => meter(items, tally)) ?? new Meter(cursor, tally);
}

/** The same for a list of parts, which `flatten` looks into if it is an array. */
export function meterParts<T>(cursor: Cursor<T>, tally: Tally): Cursor<T> {
  const metered = meter(cursor, tally);
  return cursor instanceof ArrayCursor ? new MeteredArray((cursor as ArrayCursor<T>).source, metered) : metered;
}

/** Answers every question as its source does, and has just the shortcuts that its source has. */
export class Meter<T> extends Stage<T, T> {
  readonly advancesByPulling: boolean;

  constructor(
    protected source: Cursor<T>,
    private readonly tally: Tally,
  ) {
    super();
    tally.inputCannotSkip = this.advancesByPulling = advancesByPulling(source);
    const [pullLast, fold] = [source.pullLast?.bind(source), source.fold?.bind(source)];
    if (pullLast) this.pullLast = () => this.counted(pullLast());
    if (fold) {
      this.fold = <A>(init: A, reducer: Reducer<A, T>): A =>
        fold(init, (accumulator, item) => reducer(accumulator, this.counted(item)));
    }
  }

  pull(back?: boolean): T | End {
    const item = this.source.pull(back);
    if (isEnd(item) && !back) this.tally.readToEnd = true;
    return this.counted(item);
  }

  override advance(n: number, back?: boolean): number {
    const { source, tally } = this;
    const unwatch = tally.watch(source);
    try {
      const passed = source.advance(n, back);
      tally.counts.skipped += passed;
      return passed;
    } finally {
      unwatch();
    }
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override hasBack(sized?: boolean): boolean {
    return this.source.hasBack(sized);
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
  }

  override pull(back?: boolean): T | End {
    return this.metered.pull(back);
  }

  override advance(n: number, back?: boolean): number {
    return this.metered.advance(n, back);
  }

  override bound(): number {
    return this.metered.bound(LOWER);
  }
}
