import { PEEKABLE } from "../../common/markers/marks.js";
import { isRefusal } from "../../common/markers/putBack.js";
import { UPPER, type Side } from "../../core/bounds.js";
import { Cursor, END, isEnd, type End } from "../../core/cursor.js";
import { stage } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";
import { Leading, MAPS } from "./leading.js";

/**
 * The methods of a `peekable` handle that these stages use. The handle may come from another copy of the library, so
 * only public methods are safe.
 */
interface Lender<T> {
  next(): IteratorResult<T, undefined>;
  peek(): T | undefined;
  isEmpty(): boolean;
  nextIfMap(f: (item: T) => unknown): unknown;
}

/** One step of a run: takes the handle's next item and returns its value, or leaves the item and returns `END`. */
type Borrow<T, U> = (handle: Lender<T>) => U | End;

/** The stage that yields items for as long as `predicate` accepts them. */
export function runWhile<T>(name: string, predicate: (item: T) => unknown): (source: Iterable<T>) => Iterable<T> {
  return leadingRun(name, !MAPS, predicate, (handle) =>
    !handle.isEmpty() && predicate(handle.peek() as T) ? (handle.next().value as T) : END,
  );
}

/** The stage that yields the results of `f` for as long as it accepts items. */
export function runMapped<T>(name: string, f: (item: T) => unknown): (source: Iterable<T>) => Iterable<unknown> {
  function accept(item: T): unknown {
    const result = f(item);
    return isRefusal(result) ? END : result;
  }
  return leadingRun(name, MAPS, accept, (handle) => handle.nextIfMap(f) ?? END);
}

/** `maps` and `accept` go to `Leading`, which is used when the source is not a `peekable` handle. */
function leadingRun<T, U>(
  name: string,
  maps: boolean,
  accept: (item: T) => unknown,
  borrow: Borrow<T, U>,
): (source: Iterable<T>) => Iterable<U> {
  return stage({
    name,
    make(source, open) {
      const handle = (source as { [PEEKABLE]?: Lender<T> })[PEEKABLE];
      return handle ? new BorrowedRun(open(source), handle, borrow) : new Leading(open(source), accept, maps);
    },
  });
}

class BorrowedRun<T, U> extends Cursor<U> {
  private done = false;

  /** @param measure A cursor over the handle, used for its size alone. */
  constructor(
    private readonly measure: Cursor<T>,
    private readonly handle: Lender<T>,
    private readonly borrow: Borrow<T, U>,
  ) {
    super();
  }

  pull(): U | End {
    const result = this.done ? END : this.borrow(this.handle);
    this.done = isEnd(result);
    return result;
  }

  override bound(side: Side): number {
    return side === UPPER && !this.done ? this.measure.bound(side) : 0;
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
